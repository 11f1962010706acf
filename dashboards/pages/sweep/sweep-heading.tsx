import type { JSX } from 'preact';
import type { Summary } from '../../../orchestrator/api/schemas/aggregates.ts';
import { snapshot } from '../../api/snapshot.ts';
import { useAction } from '../../api/use-action.ts';
import { useFleet } from '../../api/use-fleet.ts';
import { isUnderWay } from '../../api/use-progress.ts';
import { Badge, Chips, Facts, MachineLabel } from '../../components/labels.tsx';
import { Menu } from '../../components/menu.tsx';
import { Notice, Problem } from '../../components/notices.tsx';
import { PageHeading } from '../../components/page-heading.tsx';
import { describeCounts, ProgressBar } from '../../components/progress.tsx';
import { SweepButtons } from '../../components/sweep-buttons.tsx';
import { saveFromApi } from '../../download.ts';
import { hrefOf, navigate } from '../../navigation/address.ts';
import { withQuery } from '../../navigation/query.ts';
import { countOf, formatCount, formatDuration } from '../../text/format.ts';
import { baselineSettings, type SectionProps } from './view.ts';

const EXPORTS = { html: 'Report (HTML)', csv: 'All points (CSV)', json: 'All points (JSON)' };

function Pace({ id }: { readonly id: string }): JSX.Element {
  const { waiting, threads = 0, secondsLeft } = useFleet(id).data?.sweeps[0] ?? {};
  const left = secondsLeft === undefined ? '' : `, with about ${formatDuration(1000 * secondsLeft)} left`;
  return (
    <p>
      {waiting && <b>It is waiting: {waiting}. </b>}
      {threads > 0 && `It has ${countOf(threads, 'thread')}${left}. `}
      {!snapshot && <a href={hrefOf('/workers')}>See the workers</a>}
    </p>
  );
}

function Unfinished({ sweep }: Pick<SectionProps, 'sweep'>): JSX.Element {
  const { total, pending } = sweep.counts;
  return (
    <Notice>
      <ProgressBar counts={sweep.counts} />
      <p>
        {countOf(pending, 'point')} of {formatCount(total)}{' '}
        {isUnderWay(sweep)
          ? 'to go. The results so far are below, and the ranking may still change.'
          : 'never ran. Submit the sweep again to resume it.'}
      </p>
      {isUnderWay(sweep) && <Pace id={sweep.id} />}
    </Notice>
  );
}

export function SweepHeading({
  sweep,
  summary,
}: Pick<SectionProps, 'sweep'> & { readonly summary?: Summary }): JSX.Element {
  const { id, name, description, state, counts, designs, machines, set } = sweep;
  const action = useAction();
  const download = (format: string): void =>
    action.start(() => saveFromApi(name, format, withQuery(`/sweeps/${id}/export`, { format })));
  const size = `${countOf(designs, 'design')}, ${countOf(counts.total, 'point')}: ${describeCounts(counts)}`;
  return (
    <>
      <PageHeading
        title={name}
        beside={
          <>
            <Badge word={state} /> <span class="muted">{size}</span>
          </>
        }
        below={description}
      >
        {!snapshot && (
          <>
            <a class="button" href={hrefOf('/compare', { left: id })}>
              Compare
            </a>
            <a class="button" href={hrefOf('/new', { from: id })}>
              Edit a copy
            </a>
            <Menu label="Export">
              {Object.entries(EXPORTS).map(([format, label]) => (
                <button class="quiet" disabled={action.isBusy} onClick={() => download(format)}>
                  {label}
                </button>
              ))}
            </Menu>
            <SweepButtons sweep={sweep} action={action} onDeleted={() => navigate('#/')} />
          </>
        )}
      </PageHeading>
      {action.error && <Problem>{action.error}</Problem>}
      <Facts
        facts={{
          Machine: machines.map((machine) => <MachineLabel machine={machine} />),
          Fixed: Object.keys(set).length > 0 && <Chips settings={set} />,
          Baseline: <Chips settings={summary ? baselineSettings(summary) : {}} />,
        }}
      />
      {counts.pending > 0 && <Unfinished sweep={sweep} />}
    </>
  );
}
