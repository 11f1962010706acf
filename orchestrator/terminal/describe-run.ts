// One run's result, for people.
import type { Counts, SimulationResult } from '../../core-sim/result.ts';
import { formatCount, formatShare } from './format.ts';
import { formatTable } from './table.ts';

const BAR_WIDTH = 30;

function splitRows(counts: Counts, total: number): string[][] {
  return Object.entries(counts)
    .sort(([, a], [, b]) => b - a)
    .map(([name, count]) => [
      name,
      formatCount(count),
      formatShare(count, total),
      '#'.repeat(Math.round((BAR_WIDTH * count) / total)),
    ]);
}

/** `context` is the rows that say what ran and on what. */
export function describeRun(context: readonly (readonly string[])[], result: SimulationResult): string[] {
  const { cycles, instructions, exitCode, verified, stalls } = result;
  const rate = cycles > 0 ? ` (${(instructions / cycles).toFixed(2)} a cycle)` : '';
  return [
    ...formatTable([
      ...context,
      ['cycles', formatCount(cycles)],
      ['instructions', formatCount(instructions) + rate],
      ['exit code', String(exitCode)],
      ['answer', verified ? 'verified' : 'not checked'],
    ]),
    '',
    'cycles by cause',
    ...formatTable(splitRows(stalls, cycles), { alignRight: [1, 2], indent: 2 }),
  ];
}
