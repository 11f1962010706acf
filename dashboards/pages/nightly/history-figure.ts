import type { LineSeriesOption } from 'echarts';
import type { BenchmarkHistory, NightlyRun, PointHistory, Verdict } from '../../../orchestrator/api/schemas/nightly.ts';
import type { Figure } from '../../charts/chart-card.tsx';
import { NEUTRAL, seriesStyle, SLOWER } from '../../charts/colours.ts';
import { plotArea, tooltipOf } from '../../charts/parts.ts';
import { formatCompact, formatCount, formatMoment, formatSettings } from '../../text/format.ts';
import { VERDICT_WORDS } from './verdict-words.ts';

export const SCALES = [
  ['change', 'change in cycles'],
  ['cycles', 'cycles'],
] as const;

export type Scale = (typeof SCALES)[number][0];

const CROSS = 'path://M2 0 5 3 8 0 10 2 7 5 10 8 8 10 5 7 2 10 0 8 3 5 0 2z';

const MARKS: readonly { readonly name: string; readonly symbol: string; readonly verdicts: readonly Verdict[] }[] = [
  { name: 'regressed', symbol: 'triangle', verdicts: ['regressed'] },
  { name: 'failed or vanished', symbol: CROSS, verdicts: ['failed', 'knownFailure', 'vanished'] },
];

export function pointLabel({ variant, parameters }: Pick<PointHistory, 'variant' | 'parameters'>): string {
  return `${variant} ${formatSettings(parameters)}`.trimEnd();
}

/** A point's height in each run. */
function heightsOf({ cycles }: PointHistory, scale: Scale): (number | null)[] {
  const first = cycles.find((each) => each) ?? 1;
  return cycles.map((each) => (each === null || scale === 'cycles' ? each : (each / first - 1) * 100));
}

function percentTick(percent: number): string {
  return `${percent > 0 ? '+' : ''}${Number(percent.toPrecision(3))}%`;
}

export function historyFigure(
  { points }: BenchmarkHistory,
  runs: readonly NightlyRun[],
  scale: Scale,
  hrefOf: (run: NightlyRun) => string,
): Figure {
  const lines = points.map((point) => {
    const heights = heightsOf(point, scale);
    // A mark for a run with no result stands where the line left off.
    const marked = heights.map((_, at) => heights.slice(0, at + 1).findLast((height) => height !== null) ?? 0);
    const cells = runs.map((run, at) => ({ point, run, at, verdict: point.verdicts[at], height: marked[at] }));
    return { point, heights, cells };
  });
  const cells = lines.flatMap((line) => line.cells);
  const marks = MARKS.map((mark) => ({
    ...mark,
    cells: cells.filter(({ verdict }) => verdict && mark.verdicts.includes(verdict)),
  })).filter((mark) => mark.cells.length > 0);
  const cellsBySeries = [...marks, ...lines].map((series) => series.cells);

  const markSeries = marks.map(({ name, symbol, cells: own }): LineSeriesOption => ({
    type: 'line',
    name,
    symbol,
    symbolSize: 12,
    showAllSymbol: true,
    z: 5,
    itemStyle: { color: SLOWER },
    lineStyle: { opacity: 0 },
    data: own.map(({ at, height }) => [at, height]),
  }));
  const lineSeries = lines.map(({ point, heights }, position): LineSeriesOption => ({
    type: 'line',
    name: pointLabel(point),
    symbol: 'circle',
    symbolSize: 5,
    showAllSymbol: true,
    itemStyle: { color: seriesStyle(position).colour },
    emphasis: { focus: 'series' },
    data: heights,
  }));
  const acceptances = runs.flatMap(({ accepted }, at) => (accepted ? [{ xAxis: at }] : []));

  return {
    height: 290,
    table: {
      header: ['run', 'ran at', 'point', 'cycles', 'verdict', 'accepted'],
      rows: cells
        .filter(({ verdict }) => verdict)
        .sort((left, right) => right.at - left.at)
        .map(({ run, point, at, verdict }) => [
          run.id,
          run.ranAt,
          pointLabel(point),
          point.cycles[at] ?? undefined,
          VERDICT_WORDS[verdict!],
          run.accepted ? 'yes' : 'no',
        ]),
    },
    hrefOf: ({ seriesIndex = 0, dataIndex }) => hrefOf(cellsBySeries[seriesIndex][dataIndex].run),
    option: (look) => ({
      grid: plotArea({ top: 48 }),
      legend: { type: 'scroll', data: [...markSeries, ...lineSeries].map(({ name }) => String(name)) },
      tooltip: tooltipOf(({ seriesIndex = 0, dataIndex }) => {
        const { point, run, at, verdict } = cellsBySeries[seriesIndex][dataIndex];
        const cycles = point.cycles[at];
        const outcome = [cycles !== null && `${formatCount(cycles)} cycles`, verdict && VERDICT_WORDS[verdict]];
        return [pointLabel(point), `run ${run.id}, ${formatMoment(run.ranAt)}`, outcome.filter(Boolean).join(', ')];
      }),
      xAxis: { type: 'category', name: 'run', data: runs.map(({ id }) => id) },
      yAxis: {
        type: 'value',
        name: scale === 'cycles' ? 'cycles' : 'change since the first run shown',
        boundaryGap: scale === 'cycles' ? undefined : ['10%', '10%'],
        axisLabel: { formatter: scale === 'cycles' ? formatCompact : percentTick },
      },
      series: [
        ...markSeries,
        ...lineSeries,
        {
          type: 'line',
          markLine: {
            silent: true,
            symbol: 'none',
            lineStyle: { color: NEUTRAL },
            label: { formatter: 'accepted', color: look.muted, fontSize: 11 },
            data: acceptances,
          },
        },
      ],
    }),
  };
}
