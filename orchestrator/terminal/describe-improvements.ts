// What to change, and how near the run is to its roof, for people.
import type { Change, Improvements } from '../../core-sim/explain/improvements.ts';
import type { Roofline } from '../../core-sim/explain/roofline.ts';
import type { PricedChange } from '../explain/price-improvements.ts';
import { formatArea } from './describe-estimates.ts';
import { countOf, formatCount, formatSettings, formatShare, formatValue } from './format.ts';
import { formatTable } from './table.ts';
import { wrap } from './wrap.ts';

const MOST_RANKED = 10;
/** A smaller gain or loss would be shown as none. */
const LEAST_SHOWN = 0.0005;

const stepOf = ({ parameter, from, to }: Change): string => `${parameter} ${formatValue(from)} -> ${formatValue(to)}`;

function rankedRow(change: PricedChange): string[] {
  const { cycles, speedup, addedArea, following } = change;
  const area = addedArea === 0 ? 'not modelled' : `${addedArea > 0 ? '+' : '-'}${formatArea(Math.abs(addedArea))}`;
  return [stepOf(change), formatCount(cycles), `${speedup.toFixed(3)}x`, area, formatSettings(following)];
}

export function describeImprovements({ ranked, untimed }: Improvements<PricedChange>): string[] {
  const gains = ranked.filter(({ speedup }) => speedup >= 1 + LEAST_SHOWN).slice(0, MOST_RANKED);
  const losses = ranked.filter(({ speedup }) => speedup <= 1 - LEAST_SHOWN);
  const others = ranked.length - gains.length - losses.length;
  const header = [
    'change',
    'cycles',
    'speedup',
    'estimated area',
    gains.some(({ following }) => formatSettings(following)) ? 'brings with it' : '',
  ];
  const table = formatTable([header, ...gains.map(rankedRow)], { alignRight: [1, 2, 3], indent: 2 });
  const notes = [
    gains.length === 0
      ? 'no single step gains anything'
      : others > 0 && `${countOf(others, 'other step')}: less gain, or none`,
    losses.length > 0 && `slower: ${losses.map((each) => `${stepOf(each)} (${each.speedup.toFixed(3)}x)`).join(', ')}`,
    ...untimed.map((each) => `not timed: ${stepOf(each)}: ${each.reason}`),
  ];
  return [
    'what to change: the same run with each resource one step better',
    ...(gains.length > 0 ? table : []),
    ...notes.flatMap((note) => (note ? wrap(note, 2) : [])),
  ];
}

export function describeRoofline({ operationsPerCycle, compute, memory, limit }: Roofline): string[] {
  const roofs = [
    [compute.name, compute.operationsPerCycle.toFixed(2), ''],
    ...memory.map(({ name, bytesPerCycle, operationsPerByte }) => [
      name,
      (bytesPerCycle * operationsPerByte).toFixed(2),
      `${bytesPerCycle} bytes a cycle at ${operationsPerByte.toFixed(2)} operations a byte`,
    ]),
  ];
  return [
    `roofline: ${operationsPerCycle.toFixed(2)} operations a cycle, ${formatShare(limit.reached, 1)} of the lowest roof (${limit.name})`,
    ...formatTable(roofs, { alignRight: [1], indent: 2 }),
  ];
}
