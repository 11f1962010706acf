import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Diagnostic } from '../../../orchestrator/api/schemas/common.ts';
import type { Examples } from '../../../orchestrator/api/schemas/reference.ts';
import type { Validation } from '../../../orchestrator/api/schemas/submission.ts';
import type { SweepDetail } from '../../../orchestrator/api/schemas/sweeps.ts';
import { requestJson } from '../../api/client.ts';
import { useAction } from '../../api/use-action.ts';
import { useData } from '../../api/use-data.ts';
import { Card } from '../../components/card.tsx';
import { Problem } from '../../components/notices.tsx';
import { PageHeading } from '../../components/page-heading.tsx';
import { navigate, type PageProps } from '../../navigation/address.ts';
import { sweepHref } from '../../navigation/links.ts';
import { useObservable } from '../../observable.ts';
import { countOf, formatCount } from '../../text/format.ts';
import { changeDraft, type Draft, draft as keptDraft, STARTER, SWEEP_FILE } from './draft.ts';
import { FilesCard } from './files-card.tsx';

/** How long typing must pause before the server is asked. */
const PAUSE_MS = 250;

function useValidation(draft: Draft): { readonly validation?: Validation; readonly isStale: boolean } {
  const [checked, setChecked] = useState<{ draft: Draft; validation: Validation }>();
  useEffect(() => {
    // An outdated request is left to finish: cancelling it would cost the server its warm thread.
    let isCurrent = true;
    const timer = setTimeout(() => {
      void requestJson<Validation>('/sweeps/validate', { method: 'POST', body: draft })
        .catch(({ message }: Error): Validation => ({ valid: false, diagnostics: [{ message }] }))
        .then((validation) => isCurrent && setChecked({ draft, validation }));
    }, PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [draft]);
  return { validation: checked?.validation, isStale: checked?.draft !== draft };
}

interface Shows {
  readonly onShow: (place: Diagnostic) => void;
}

function Diagnostics({ diagnostics, onShow }: Shows & { readonly diagnostics: readonly Diagnostic[] }): JSX.Element {
  return (
    <ul class="mistakes">
      {diagnostics.map((each) => (
        <li>
          {each.file && (
            <button class="link" onClick={() => onShow({ ...each })}>
              {[each.file, each.line].filter(Boolean).join(', line ')}
            </button>
          )}
          <p>{each.message}</p>
        </li>
      ))}
    </ul>
  );
}

function Verdict({ validation, onShow }: Shows & { readonly validation: Validation }): JSX.Element {
  if (!validation.valid) return <Diagnostics diagnostics={validation.diagnostics} onShow={onShow} />;
  const { counts, search, skipReasons, warnings } = validation;
  return (
    <>
      <p class="headline">
        <strong>{formatCount(counts.total)}</strong>{' '}
        <span>
          {counts.total === 1 ? 'point' : 'points'} on {countOf(counts.designs, 'design')}
        </span>
      </p>
      {search && <p class="muted">At most: a search chooses them from {countOf(search.space, 'design')}.</p>}
      {skipReasons.map(({ reason, count }) => (
        <p class="muted">
          {formatCount(count)} will be skipped: {reason}
        </p>
      ))}
      {warnings.length > 0 && <Diagnostics diagnostics={warnings} onShow={onShow} />}
    </>
  );
}

function ExampleList({ onChoose }: { readonly onChoose: (source: string) => void }): JSX.Element {
  const { data = [] } = useData<Examples>('/examples');
  return (
    <Card title="Examples" note="Choosing one replaces the text of the sweep file.">
      <div class="examples">
        {[{ name: 'first-sweep', source: STARTER }, ...data].map(({ name, source }) => (
          <button onClick={() => onChoose(source)}>
            <b>{name}</b>
            <small>{/^description: ["']?(\w.*?)["']?$/m.exec(source)?.[1]}</small>
          </button>
        ))}
      </div>
    </Card>
  );
}

export function NewSweepPage({ query }: PageProps): JSX.Element {
  const draft = useObservable(keptDraft);
  const { validation, isStale } = useValidation(draft);
  const [open, setOpen] = useState(SWEEP_FILE);
  const [focus, setFocus] = useState<Diagnostic>();
  const [fresh, setFresh] = useState(false);
  const action = useAction();

  function replaceSource(source: string): void {
    changeDraft({ source });
    setOpen(SWEEP_FILE);
  }
  const original = useData<SweepDetail>(query.from && `/sweeps/${encodeURIComponent(query.from[0])}`);
  useEffect(() => {
    if (!original.data) return;
    replaceSource(original.data.source);
    // A reload must not copy it again, over the user's edits.
    location.replace('#/new');
  }, [original.data]);

  function show(place: Diagnostic): void {
    setOpen(place.file ?? SWEEP_FILE);
    setFocus(place);
  }
  async function submit(): Promise<void> {
    navigate(sweepHref((await requestJson<SweepDetail>('/sweeps', { method: 'POST', body: { ...draft, fresh } })).id));
  }
  const diagnostics = validation?.valid === false ? validation.diagnostics : [];
  return (
    <>
      <PageHeading title="New sweep" />
      {original.error && <Problem>{original.error}</Problem>}
      <div class="new-sweep">
        <FilesCard draft={draft} open={open} onOpen={setOpen} diagnostics={diagnostics} focus={focus} />
        <div>
          <section class="card" aria-label="Check" aria-busy={isStale}>
            <h2>
              {!validation ? 'Checking…' : validation.valid ? 'Ready to run' : countOf(diagnostics.length, 'mistake')}
            </h2>
            <div role="status">{validation && <Verdict validation={validation} onShow={show} />}</div>
            <label>
              <input type="checkbox" checked={fresh} onChange={() => setFresh(!fresh)} /> Simulate anew, reusing no
              stored result
            </label>
            <button
              class="primary"
              disabled={isStale || !validation?.valid || action.isBusy}
              onClick={() => action.start(submit)}
            >
              {action.isBusy ? 'Submitting…' : 'Submit'}
            </button>
            {action.error && <Problem>{action.error}</Problem>}
          </section>
          <ExampleList onChoose={replaceSource} />
        </div>
      </div>
    </>
  );
}
