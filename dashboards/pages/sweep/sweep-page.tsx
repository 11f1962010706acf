import type { ComponentType, JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Summary } from '../../../orchestrator/api/schemas/aggregates.ts';
import type { SweepDetail, SweepStatus } from '../../../orchestrator/api/schemas/sweeps.ts';
import { useData } from '../../api/use-data.ts';
import { isUnderWay, useProgress } from '../../api/use-progress.ts';
import { Provenance } from '../../charts/chart-card.tsx';
import { Problem, Waiting } from '../../components/notices.tsx';
import type { PageProps } from '../../navigation/address.ts';
import type { Query } from '../../navigation/query.ts';
import { formatSettings } from '../../text/format.ts';
import { Answer } from './answer.tsx';
import { BestDesigns } from './best-designs.tsx';
import { Effects } from './effects.tsx';
import { Heatmap } from './heatmap.tsx';
import { KernelSpeedups } from './kernel-speedups.tsx';
import { ParallelCoordinates } from './parallel-coordinates.tsx';
import { PointsTable } from './points-table.tsx';
import { Reasons } from './reasons.tsx';
import { Stalls } from './stalls.tsx';
import { SweepHeading } from './sweep-heading.tsx';
import { TradeOffs } from './trade-offs.tsx';
import { Trend } from './trend.tsx';
import { ViewBar } from './view-bar.tsx';
import { baselineSettings, describeMachines, type SectionProps, useAggregate, withShortNames } from './view.ts';

type Section = ComponentType<SectionProps>;

/** In the page's order. They need some design to have a speedup. */
const resultSections: readonly Section[] = [
  Effects,
  BestDesigns,
  TradeOffs,
  KernelSpeedups,
  Trend,
  Heatmap,
  Stalls,
  ParallelCoordinates,
];

/** A search's designs are no even grid, and its fastest may break its constraints. */
const searchSections: readonly Section[] = [TradeOffs, ParallelCoordinates];

/** A large sweep's aggregates take the store's time from its workers, so they are refreshed less often. */
function refreshMilliseconds({ counts }: SweepStatus): number {
  return 1500 + counts.total / 10;
}

/** Follows the count of finished points, but no faster than the charts should. */
function useRevision(status: SweepStatus): number {
  const finished = status.counts.total - status.counts.pending;
  const [revision, setRevision] = useState(finished);
  const changedAt = useRef(0);
  useEffect(() => {
    const wait = isUnderWay(status) ? changedAt.current + refreshMilliseconds(status) - performance.now() : 0;
    const timer = setTimeout(() => {
      changedAt.current = performance.now();
      setRevision(finished);
    }, wait);
    return () => clearTimeout(timer);
  }, [finished, status.state]);
  return revision;
}

function Results({ sweep, query }: Pick<SectionProps, 'sweep' | 'query'>): JSX.Element {
  const revision = useRevision(sweep);
  const { data: summary, error, isStale } = useAggregate<Summary>({ sweep, query, revision }, 'summary');
  const benchmarks = useMemo(() => withShortNames(sweep.benchmarks), [sweep.benchmarks]);
  const props = summary && { sweep: { ...sweep, benchmarks }, summary, query, revision };
  const provenance = summary && [
    `Baseline: ${formatSettings(baselineSettings(sweep, summary))}.`,
    describeMachines(sweep.machines),
  ];
  return (
    <Provenance value={provenance ?? []}>
      <SweepHeading sweep={sweep} summary={summary} />
      <ViewBar sweep={sweep} query={query} />
      {error && <Problem>{error}</Problem>}
      {!summary && !error && <Waiting />}
      {props && (
        <div class="cards" aria-busy={isStale}>
          {(!sweep.search || summary.compared === 0) && <Answer {...props} />}
          {summary.compared > 0 && (sweep.search ? searchSections : resultSections).map((Each) => <Each {...props} />)}
          <Reasons {...props} />
          <PointsTable {...props} />
        </div>
      )}
    </Provenance>
  );
}

function LiveSweep({ sweep, query }: { readonly sweep: SweepDetail; readonly query: Query }): JSX.Element {
  const status = useProgress(sweep);
  return status ? (
    <Results sweep={{ ...sweep, ...status }} query={query} />
  ) : (
    <Waiting error="This sweep has been deleted." />
  );
}

export function SweepPage({ parts, query }: PageProps): JSX.Element {
  const { data, error } = useData<SweepDetail>(`/sweeps/${parts.sweep}`);
  return data ? <LiveSweep sweep={data} query={query} /> : <Waiting error={error} />;
}
