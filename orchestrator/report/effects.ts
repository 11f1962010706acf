import type { AxisEffect, ValueEffect } from '../analysis/axis-effects.ts';
import { formatCount, formatValue } from '../terminal/format.ts';
import { formatTable } from '../terminal/table.ts';
import { formatSpeedup, paragraph, shorten } from './wording.ts';

const MOST_ROWS = 10;
const FEWEST_ROWS = 5;
/** The heading, the header and the notes. */
const OTHER_LINES = 3;
/** What the figures and the gaps between columns take of a line. */
const FIGURES_WIDTH = 44;
const SHORTEST_CHANGE = 19;

function strength({ overFirst }: ValueEffect): number {
  return Math.abs(Math.log(overFirst?.speedup ?? 1));
}

function strongest({ values }: AxisEffect): ValueEffect {
  return values.reduce((leader, value) => (strength(value) >= strength(leader) ? value : leader));
}

/** At most `count` values, evenly spread, with the strongest among them. */
function thinOut(effect: AxisEffect, count: number): readonly ValueEffect[] {
  const { values } = effect;
  if (values.length <= count) return values;
  const picks = Array.from({ length: count }, (_, pick) => Math.ceil(((pick + 1) * values.length) / count) - 1);
  const leader = values.indexOf(strongest(effect));
  picks[picks.findIndex((position) => position >= leader)] = leader;
  return picks.map((position) => values[position]);
}

/** The most values that each axis can show within `mostRows`. */
function rowsPerAxis(effects: readonly AxisEffect[], mostRows: number): number {
  const rowsWith = (each: number): number =>
    effects.reduce((rows, { values }) => rows + Math.min(values.length, each), 0);
  let each = mostRows;
  while (each > 1 && rowsWith(each) > mostRows) each--;
  return each;
}

/** The first value is in every row, so it gives way first. */
function describeChange(first: string, value: string, width: number): string {
  const to = ` → ${shorten(value, width - 4)}`;
  return shorten(first, width - to.length) + to;
}

function valueRow({ first, designs, values }: AxisEffect, effect: ValueEffect, changeWidth: number): string[] {
  const { value, overFirst, overPrevious } = effect;
  const change = describeChange(formatValue(first), formatValue(value), changeWidth);
  const step = overPrevious && effect !== values[0] ? formatSpeedup(overPrevious.speedup) : '';
  if (!overFirst) return [change, '-', '', step, '0'];
  const { speedup, least, most, pairs } = overFirst;
  const [low, high] = [formatSpeedup(least), formatSpeedup(most)];
  const range = low === high ? '' : `${low.slice(0, -1)}–${high}`;
  return [
    change,
    formatSpeedup(speedup),
    range,
    step,
    formatCount(pairs) + (pairs < designs ? `/${formatCount(designs)}` : ''),
  ];
}

/** The axes in order of their effect, in about `room` lines at most. */
export function describeEffects(effects: readonly AxisEffect[], width: number, room: number): string[] {
  const mostRows = Math.min(Math.max(room - OTHER_LINES, FEWEST_ROWS), MOST_ROWS);
  const hasPairs = ({ values }: AxisEffect): boolean => values.some((value) => value.overFirst ?? value.overPrevious);
  const paired = effects.filter(hasPairs).sort((left, right) => strength(strongest(right)) - strength(strongest(left)));
  const shown = paired.slice(0, mostRows);
  const each = rowsPerAxis(shown, mostRows);
  const longestAxis = Math.max(...shown.map(({ axis }) => axis.length));
  const changeWidth = Math.max(SHORTEST_CHANGE, width - longestAxis - FIGURES_WIDTH);
  const rows = shown.flatMap((effect) =>
    thinOut(effect, each).map((value, row) => [row === 0 ? effect.axis : '', ...valueRow(effect, value, changeWidth)]),
  );
  const header = ['', '', 'mean', 'range', 'last step', 'pairs'];
  const table = formatTable([header, ...rows], { alignRight: [2, 3, 4, 5], indent: 2 });

  const names = (some: readonly AxisEffect[]): string => some.map(({ axis }) => axis).join(', ');
  const notes = Object.entries({
    weaker: paired.slice(mostRows),
    'never varied alone': effects.filter((effect) => !hasPairs(effect)),
  })
    .flatMap(([what, some]) => (some.length > 0 ? [`${what}: ${names(some)}`] : []))
    .join('; ');
  if (effects.length === 0) return [];
  return [
    'Effect of each axis, between designs that differ in nothing else',
    ...(rows.length > 0 ? table : []),
    ...(notes ? paragraph('  ', notes, width, 1) : []),
  ];
}
