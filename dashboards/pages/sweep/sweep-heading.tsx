import type { JSX } from 'preact';
import type { Summary } from '../../../orchestrator/api/schemas/aggregates.ts';
import type { SweepDetail } from '../../../orchestrator/api/schemas/sweeps.ts';
import { snapshot } from '../../api/snapshot.ts';
import { useAction } from '../../api/use-action.ts';
import { useFleet } from '../../api/use-fleet.ts';
import { isUnderWay } from '../../api/use-progress.ts';
import { Chips, Facts, MachineLabel } from '../../components/labels.tsx';
import { Menu } from '../../components/menu.tsx';
import { Notice, Problem } from '../../components/notices.tsx';
import { PageHeading } from '../../components/page-heading.tsx';
import { describeCounts, ProgressBar, StateBadges } from '../../components/progress.tsx';
import { SweepButtons } from '../../components/sweep-buttons.tsx';
import { saveFromApi } from '../../download.ts';
import { hrefOf, navigate } from '../../navigation/address.ts';
import { withQuery } from '../../navigation/query.ts';
import { benchmarkName, countOf, formatCount, formatDuration } from '../../text/format.ts';
import { baselineSettings, type SectionProps } from './view.ts';

const EXPORTS = { html: 'Report (HTML)', csv: 'All points (CSV)', json: 'All points (JSON)' };

const MOST_KERNELS_NAMED = 8;

/** Charts name a kernel by what tells it apart, so the rest of its parameters are stated here, if it has any. */
function describeKernels({ benchmarks }: SweepDetail): string | undefined {
  if (benchmarks.every((benchmark) => Object.keys(benchmark.with).length === 0)) return undefined;
  const rest = benchmarks.length - MOST_KERNELS_NAMED;
  return [...benchmarks.slice(0, MOST_KERNELS_NAMED).map(benchmarkName), ...(rest > 0 ? [`${rest} more`] : [])].join(
    ' · ',
  );
}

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
  const { id, name, description, counts, designs, machines, set, search } = sweep;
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
            <StateBadges sweep={sweep} /> <span class="muted">{size}</span>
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
          Kernels: describeKernels(sweep),
          Search:
            search &&
            `${search.method}, with a budget of ${formatCount(search.budget)} out of ${countOf(search.space, 'design')} and seed ${search.seed}`,
          Fixed: Object.keys(set).length > 0 && <Chips settings={set} />,
          Baseline: <Chips settings={summary ? baselineSettings(sweep, summary) : {}} />,
        }}
      />
      {counts.pending > 0 && <Unfinished sweep={sweep} />}
    </>
  );
}
