import type { CustomSeriesOption } from 'echarts';
import type { Timeline, TimelineEntry } from '../../../orchestrator/api/schemas/explanations.ts';
import type { Figure } from '../../charts/chart-card.tsx';
import { causeColour, NEUTRAL, seriesStyle } from '../../charts/colours.ts';
import { plotArea, tooltipOf } from '../../charts/parts.ts';
import { countOf, formatCount } from '../../text/format.ts';

const ROW_HEIGHT = 16;
/** More would make the page very long. */
export const MOST_ROWS = 120;

/** In the order of drawing, with the share of a row that each fills. */
const MARKS = {
  stalled: { colour: seriesStyle(4).colour, fill: 0.3 },
  queued: { colour: NEUTRAL, fill: 0.15 },
  working: { colour: seriesStyle(0).colour, fill: 0.75 },
  finishing: { colour: seriesStyle(5).colour, fill: 0.4 },
  held: { colour: seriesStyle(1).colour, fill: 0.75 },
  issued: { colour: causeColour('issue'), fill: 0.75 },
};
const STAGE_MARKS = {
  execute: 'working',
  pipe: 'working',
  queue: 'queued',
  finish: 'finishing',
  commit: 'finishing',
} as const;

interface Bar {
  readonly mark: keyof typeof MARKS;
  readonly start: number;
  readonly end: number;
  /** Its unit, or its cause. */
  readonly detail: string;
  readonly entry: TimelineEntry;
}

function barsOf(entry: TimelineEntry): Bar[] {
  const { issue, stalls, stages, held } = entry;
  return [
    ...stalls.map(({ cause, ...span }): Bar => ({ mark: 'stalled', detail: cause, entry, ...span })),
    ...(issue === undefined ? [] : [{ mark: 'issued', detail: '', entry, start: issue, end: issue + 1 } as const]),
    ...stages.map(({ name, place, ...span }): Bar => ({ mark: STAGE_MARKS[name], detail: place, entry, ...span })),
    ...held.map(({ cause, ...span }): Bar => ({ mark: 'held', detail: cause, entry, ...span })),
  ];
}

/** A row for each vector pipe, with what every instruction does in it. */
function pipeRows(entries: readonly TimelineEntry[]): [string, Bar[]][] {
  const pipes = new Map<string, Bar[]>();
  for (const entry of entries) {
    const place = entry.stages.find(({ name }) => name === 'pipe')?.place;
    if (place)
      pipes.set(place, [
        ...(pipes.get(place) ?? []),
        ...barsOf(entry).filter(({ mark }) => mark === 'working' || mark === 'held'),
      ]);
  }
  return [...pipes].sort(([left], [right]) => left.localeCompare(right));
}

export function timelineFigure({ start, end, entries }: Timeline): Figure {
  const rows = [
    ...pipeRows(entries),
    ...entries.slice(0, MOST_ROWS).map((entry): [string, Bar[]] => [entry.assembly, barsOf(entry)]),
  ];
  const placed = rows.flatMap(([, bars], row) =>
    bars.filter((bar) => bar.start < end && bar.end > start).map((bar) => ({ ...bar, row })),
  );
  const groups = Object.entries(MARKS)
    .map(([name, look]) => ({ name, ...look, bars: placed.filter(({ mark }) => mark === name) }))
    .filter(({ bars }) => bars.length > 0);
  const series = groups.map(({ name, colour, fill, bars }): CustomSeriesOption => ({
    type: 'custom',
    name,
    itemStyle: { color: colour },
    encode: { x: [0, 1], y: 2 },
    data: bars.map((bar) => [Math.max(start, bar.start), Math.min(end, bar.end), bar.row]),
    renderItem(_, api) {
      const [[left, middle], [right]] = [0, 1].map((edge) => api.coord([api.value(edge), api.value(2)]));
      const height = fill * ROW_HEIGHT;
      return {
        type: 'rect',
        shape: { x: left, y: middle - height / 2, width: Math.max(1, right - left - 1), height },
        style: { fill: colour },
      };
    },
  }));
  return {
    height: rows.length * ROW_HEIGHT + 80,
    width: 720,
    table: {
      header: ['number', 'address', 'instruction', 'state', 'unit or cause', 'from cycle', 'cycles'],
      rows: entries
        .flatMap(barsOf)
        .map(({ entry, mark, detail, ...span }) => [
          entry.index,
          entry.pc,
          entry.assembly,
          mark,
          detail,
          span.start,
          span.end - span.start,
        ]),
    },
    option: () => ({
      grid: plotArea({ top: 32, right: 32 }),
      legend: {},
      tooltip: tooltipOf(({ seriesIndex = 0, dataIndex }) => {
        const { entry, mark, detail, ...span } = groups[seriesIndex].bars[dataIndex];
        return [
          `${entry.pc} ${entry.assembly}`,
          [mark, detail].filter(Boolean).join(': '),
          `${countOf(span.end - span.start, 'cycle')} from ${formatCount(span.start)}`,
        ];
      }),
      xAxis: {
        type: 'value',
        position: 'top',
        name: 'cycle',
        min: start,
        max: end,
        minInterval: 1,
        axisLine: { onZero: false },
      },
      yAxis: {
        type: 'category',
        inverse: true,
        data: rows.map(([name]) => name),
        axisLabel: { interval: 0, fontSize: 11 },
      },
      series,
    }),
  };
}
