import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { NightlyHistory, NightlyRun } from '../../../orchestrator/api/schemas/nightly.ts';
import { useData } from '../../api/use-data.ts';
import { ChartCard } from '../../charts/chart-card.tsx';
import { Badge } from '../../components/labels.tsx';
import { Empty, Notice, Waiting } from '../../components/notices.tsx';
import { PageHeading } from '../../components/page-heading.tsx';
import { pageIn, Pager } from '../../components/pager.tsx';
import { Select } from '../../components/select.tsx';
import { changeQuery, hrefOf, type PageProps } from '../../navigation/address.ts';
import type { Query } from '../../navigation/query.ts';
import { benchmarkName, formatCount, formatMoment } from '../../text/format.ts';
import { useSuites } from './failed-nights.tsx';
import { historyFigure, SCALES } from './history-figure.ts';
import { RunCard } from './run-card.tsx';
import { stateOf } from './verdict-words.ts';

const SPANS = ['30', '90', '365'];
const CHARTS_PER_PAGE = 12;

function History({ history, query }: { readonly history: NightlyHistory; readonly query: Query }): JSX.Element {
  const { runs, benchmarks, total } = history;
  const chosen = query.run?.[0] ?? String(runs.at(-1)!.id);
  const scale = query.scale?.[0] === 'cycles' ? 'cycles' : 'change';
  const page = pageIn(query);
  const runHref = ({ suite, id }: NightlyRun): string => hrefOf('/nightly', { ...query, suite, run: id });
  const charts = useMemo(
    () =>
      benchmarks.slice((page - 1) * CHARTS_PER_PAGE, page * CHARTS_PER_PAGE).map((benchmark) => ({
        title: benchmarkName(benchmark),
        figure: historyFigure(benchmark, runs, scale, runHref),
      })),
    [history, query],
  );
  const shown = benchmarks.reduce((sum, { points }) => sum + points.length, 0);
  return (
    <>
      <nav class="nights" aria-label="Runs">
        {runs.map((run) => (
          <a
            class={`badge ${stateOf(run)}`}
            href={runHref(run)}
            title={`${formatMoment(run.ranAt)}: ${run.description}`}
            aria-label={`Run ${run.id} ${stateOf(run)}`}
            aria-current={String(run.id) === chosen}
          >
            {run.status === 'failed' ? '✕' : run.accepted ? '★' : '✓'} {run.id}
          </a>
        ))}
      </nav>
      <div class="cards">
        <RunCard id={chosen} />
        {shown < total && (
          <Notice>
            The charts show {formatCount(shown)} of {formatCount(total)} points, those that changed first.
          </Notice>
        )}
        {charts.map((chart) => (
          <ChartCard key={chart.title} {...chart} />
        ))}
      </div>
      <Pager page={page} size={CHARTS_PER_PAGE} total={benchmarks.length} />
    </>
  );
}

export function NightlyPage({ query }: PageProps): JSX.Element {
  const { data, error } = useSuites();
  const suite = query.suite?.[0] ?? data?.suites[0]?.suite;
  const latest = data?.suites.find((run) => run.suite === suite);
  const runs = SPANS.find((span) => span === query.runs?.[0]) ?? SPANS[0];
  const history = useData<NightlyHistory>(data && suite && '/nightly/history', { suite, runs }, latest?.id);
  if (data && suite === undefined) {
    return (
      <>
        <PageHeading title="Nightly" />
        <Empty title="No nightly runs yet">
          <p>A nightly run simulates a suite anew, and fails if any point has become slower or wrong.</p>
          <p class="muted">
            Run <code>rvsweep nightly FILE</code> on this server's store, and its history will appear here.
          </p>
        </Empty>
      </>
    );
  }
  if (!data || !latest || !history.data) return <Waiting error={error ?? history.error} />;
  return (
    <>
      <PageHeading
        title={latest.suite}
        beside={<Badge word={stateOf(latest)} />}
        below={`A nightly suite, last run on ${formatMoment(latest.ranAt)}`}
      >
        <div class="controls">
          {data.suites.length > 1 && (
            <Select
              label="Suite"
              value={latest.suite}
              choices={data.suites.map((run) => run.suite)}
              onChange={(name) => changeQuery({ suite: name, run: undefined, page: undefined })}
            />
          )}
          <Select label="Latest runs" value={runs} choices={SPANS} onChange={(span) => changeQuery({ runs: span })} />
          <Select
            label="Plot"
            value={query.scale?.[0] ?? 'change'}
            choices={SCALES}
            onChange={(scale) => changeQuery({ scale })}
          />
        </div>
      </PageHeading>
      <History history={history.data} query={query} />
    </>
  );
}
