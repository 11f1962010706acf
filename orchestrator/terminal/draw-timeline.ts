// A timeline in characters: a row for each instruction and each vector pipe, and a column for each cycle.
import { lifeOf, type Span, type Timeline, type TimelineEntry } from '../../core-sim/explain/timeline.ts';
import { type StageName, stageMeanings } from '../../core-sim/timing/observer.ts';
import { formatCount } from './format.ts';
import { formatTable } from './table.ts';
import { wrap } from './wrap.ts';

/** A longer window is drawn in several pages. */
export const CYCLES_PER_PAGE = 64;
const CYCLES_PER_TICK = 16;

const STAGE_MARKS: Readonly<Record<StageName, string>> = {
  execute: 'e',
  queue: 'q',
  pipe: '#',
  finish: '=',
  commit: 'c',
};
const [STALLED, ISSUED, HELD] = ['.', 'I', '-'];

type Stroke = readonly [span: Span, mark: string];

const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** A later stroke covers an earlier one. */
function paint(page: Span, strokes: readonly Stroke[]): string {
  const cells = Array.from({ length: page.end - page.start }, () => ' ');
  for (const [{ start, end }, mark] of strokes)
    cells.fill(mark, Math.max(0, start - page.start), Math.max(0, end - page.start));
  return `|${cells.join('')}|`;
}

function entryRow(page: Span, { pc, assembly, issue, stalls, stages, held }: TimelineEntry): string[] {
  const strokes = [
    ...stalls.map((span): Stroke => [span, STALLED]),
    ...stages.map((span): Stroke => [span, STAGE_MARKS[span.name]]),
    ...held.map((span): Stroke => [span, HELD]),
    ...(issue === undefined ? [] : [[{ start: issue, end: issue + 1 }, ISSUED] as const]),
  ];
  const causes = new Set([...stalls, ...held].filter((wait) => overlap(wait, page)).map(({ cause }) => cause));
  return [`${pc}  ${assembly}`, paint(page, strokes), [...causes].join(', ')];
}

function pipeRows(page: Span, entries: readonly TimelineEntry[]): string[][] {
  const pipes = new Map<string, Stroke[]>();
  for (const { stages, held } of entries) {
    const stage = stages.find(({ name }) => name === 'pipe');
    if (!stage) continue;
    const waits = held.filter((span) => overlap(span, stage)).map((span): Stroke => [span, HELD]);
    pipes.set(stage.place, [...(pipes.get(stage.place) ?? []), [stage, STAGE_MARKS.pipe], ...waits]);
  }
  return [...pipes].sort(([a], [b]) => (a < b ? -1 : 1)).map(([place, strokes]) => [place, paint(page, strokes)]);
}

function ruler({ start, end }: Span): string {
  let text = '';
  for (let cycle = start; cycle < end; cycle += CYCLES_PER_TICK)
    text = text.padEnd(1 + cycle - start) + formatCount(cycle);
  return text;
}

export function drawTimeline({ start, end, entries }: Timeline): string[] {
  const lives = entries.map(lifeOf);
  const rows: string[][] = [];
  for (let first = start; first < end; first += CYCLES_PER_PAGE) {
    const page = { start: first, end: Math.min(first + CYCLES_PER_PAGE, end) };
    const shown = entries.filter((_, index) => overlap(lives[index], page));
    rows.push([], ['cycle', ruler(page)], ...shown.map((entry) => entryRow(page, entry)), ...pipeRows(page, shown));
  }
  const used = new Set(entries.flatMap(({ stages }) => stages.map(({ name }) => name)));
  const legend = [
    `${STALLED} stalled`,
    `${ISSUED} issued`,
    ...Object.entries(stageMeanings).flatMap(([name, meaning]) =>
      used.has(name as StageName) ? `${STAGE_MARKS[name as StageName]} ${meaning}` : [],
    ),
    ...(entries.some(({ held }) => held.length > 0) ? [`${HELD} held there`] : []),
  ];
  return [
    `timeline of cycles ${formatCount(start)} to ${formatCount(end - 1)}`,
    ...wrap(legend.join(', '), 2),
    ...formatTable(rows, { indent: 2 }),
  ];
}
