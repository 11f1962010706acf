// Two designs or two sweeps side by side, with what differs first.
import type { SettingValue } from '../../core-sim/setting.ts';
import type { DesignComparison, KernelComparison, Pair } from '../analysis/compare-designs.ts';
import type { SweepComparison } from '../analysis/compare-sweeps.ts';
import { formatCount, formatSettings, formatValue } from '../terminal/format.ts';
import { formatTable } from '../terminal/table.ts';
import { benchmarkName, formatSpeedup, shorten } from './wording.ts';

const LONGEST_VALUE = 48;

function describeDifferences(rows: readonly ({ readonly name: string } & Partial<Pair<SettingValue>>)[]): string[] {
  const spell = (value?: SettingValue): string =>
    value === undefined ? '-' : shorten(formatValue(value), LONGEST_VALUE);
  const differing = rows
    .filter(({ left, right }) => left !== right)
    .map(({ name, left, right }) => [name, spell(left), spell(right)]);
  if (differing.length === 0) return ['No setting differs'];
  return ['What differs', ...formatTable([['', 'left', 'right'], ...differing], { indent: 2 })];
}

/** The cause whose cycles changed the most. */
function largestChange({ left, right }: KernelComparison): string {
  if (!left || !right) return '';
  const changes = Object.keys({ ...left.stalls, ...right.stalls }).map((cause) => ({
    cause,
    cycles: Math.round((right.stalls[cause] ?? 0) - (left.stalls[cause] ?? 0)),
  }));
  const [largest] = changes.sort((one, other) => Math.abs(other.cycles) - Math.abs(one.cycles));
  return largest?.cycles
    ? `${largest.cause} ${largest.cycles > 0 ? '+' : '-'}${formatCount(Math.abs(largest.cycles))}`
    : '';
}

export function describeDesignComparison(comparison: DesignComparison): string[] {
  const sides = (['left', 'right'] as const).map((side) => {
    const { sweep, machine, parameters } = comparison[side];
    return [
      side,
      `${sweep.name} (${sweep.id})`,
      `${machine.name} (${machine.evidence.kind}) ${formatSettings(parameters)}`,
    ];
  });
  const rows = comparison.kernels.map((kernel) => [
    benchmarkName(kernel),
    ...[kernel.left, kernel.right].map((run) => (run ? `${run.variant} ${formatCount(run.cycles)}` : '-')),
    kernel.speedup ? formatSpeedup(kernel.speedup) : '-',
    largestChange(kernel),
  ]);
  const mean = ['geometric mean', '', '', comparison.speedup ? formatSpeedup(comparison.speedup) : '-'];
  return [
    ...formatTable(sides),
    '',
    ...describeDifferences(comparison.parameters),
    '',
    "Cycles of each design's fastest variant, and the right's speedup over the left",
    ...formatTable([['', 'left', 'right', 'speedup', 'largest change'], ...rows, mean], {
      alignRight: [1, 2, 3],
      indent: 2,
    }),
  ];
}

function describeMatches({ kernels, variants, pinned }: SweepComparison): string[] {
  if (kernels.length === 0) return ['The sweeps have no result in common; compare their best designs with SWEEP@best'];
  const rows = kernels.map((kernel) => [
    `${benchmarkName(kernel)} ${kernel.variant}`,
    ...[kernel.speedup, kernel.least, kernel.most].map(formatSpeedup),
    ...[kernel.pairs, kernel.faster, kernel.slower].map(formatCount),
  ]);
  const means = variants.map(({ variant, speedup }) => [`geometric mean, ${variant}`, formatSpeedup(speedup)]);
  const header = ['', 'mean', 'least', 'most', 'points', 'faster', 'slower'];
  const pins = formatSettings(pinned);
  return [
    `The right's speedup over the left, on the points that both have${pins && ` (at ${pins})`}`,
    ...formatTable([header, ...rows, ...means], { alignRight: [1, 2, 3, 4, 5, 6], indent: 2 }),
  ];
}

export function describeSweepComparison(comparison: SweepComparison): string[] {
  const sides = (['left', 'right'] as const).map((side) => {
    const machine = comparison.settings.find(({ name }) => name === 'machine')?.[side] ?? '';
    return [side, `${comparison[side].name} (${comparison[side].id})`, machine];
  });
  return [...formatTable(sides), '', ...describeDifferences(comparison.settings), '', ...describeMatches(comparison)];
}
