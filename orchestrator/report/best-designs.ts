// The best designs side by side, a column each, beside the baseline.
import type { ScoredDesign, Summary } from '../analysis/summary.ts';
import { weightOf } from '../plan/plan.ts';
import type { SweepDefinition } from '../run/sweep.ts';
import { formatArea } from '../terminal/describe-estimates.ts';
import { countOf, formatCount, formatValue } from '../terminal/format.ts';
import { formatTable } from '../terminal/table.ts';
import { benchmarkName, formatSpeedup, shorten } from './wording.ts';

const PLACES = ['best', '2nd', '3rd', '4th'];
const MOST_ROWS = 10;
const FEWEST_KERNEL_ROWS = 3;
const LONGEST_NAME = 28;
const LONGEST_VALUE = 22;

function axisRow(name: string, { baseline, best }: Summary): string[] {
  const values = [baseline, ...best].map(({ parameters }) => shorten(formatValue(parameters[name]), LONGEST_VALUE));
  return [name, ...values];
}

function kernelRow({ benchmarks }: SweepDefinition, benchmark: number, { baseline, best, scored }: Summary): string[] {
  const hasVariants = benchmarks[benchmark].variants.length > 1;
  function cell({ fastest }: ScoredDesign): string {
    const point = fastest.find((candidate) => candidate.benchmark === benchmark);
    if (!point) return '-';
    return `${hasVariants ? `${point.variant} ` : ''}${formatSpeedup(point.speedup)}`;
  }
  const { cycles } = baseline.points[benchmark];
  const weight = weightOf(benchmarks[benchmark]);
  const mark = scored.includes(benchmark) ? (weight === 1 ? '' : ` (weight ${weight})`) : ' *';
  const name = shorten(benchmarkName(benchmarks[benchmark]), LONGEST_NAME) + mark;
  return [name, cycles === null ? 'no result' : `${formatCount(cycles)} cycles`, ...best.map(cell)];
}

/** The table with as many designs as fit. */
function fitColumns(rows: readonly string[][], width: number): string[] {
  const fewestColumns = 3;
  for (let columns = rows[0].length; ; columns--) {
    const alignRight = Array.from({ length: columns - 1 }, (_, column) => column + 1);
    const lines = formatTable(
      rows.map((row) => row.slice(0, columns)),
      { alignRight, indent: 2 },
    );
    if (columns <= fewestColumns || lines.every((line) => line.length <= width)) return lines;
  }
}

function whyNoRanking({ compared }: Summary): string {
  return compared === 0
    ? 'No design can be ranked: the baseline has no result to compare with.'
    : 'No design can be ranked: there is no kernel that all of them ran.';
}

export function describeBestDesigns(definition: SweepDefinition, summary: Summary, width: number): string[] {
  const { compared, scored, best } = summary;
  if (best.length === 0) return [whyNoRanking(summary)];

  const { axes, benchmarks } = definition;
  const varied = axes.filter(({ values }) => values.length > 1);
  const shownAxes = varied.slice(0, MOST_ROWS - Math.min(benchmarks.length, FEWEST_KERNEL_ROWS));
  const shownBenchmarks = benchmarks.slice(0, MOST_ROWS - shownAxes.length);
  const isWeighted = new Set(scored.map((benchmark) => weightOf(benchmarks[benchmark]))).size > 1;
  const rows = [
    ['', 'baseline', ...PLACES.slice(0, best.length)],
    ...shownAxes.map(({ name }) => axisRow(name, summary)),
    ...shownBenchmarks.map((_, benchmark) => kernelRow(definition, benchmark, summary)),
    [isWeighted ? 'weighted geometric mean' : 'geometric mean', '', ...best.map(({ score }) => formatSpeedup(score))],
    ['estimated area', '', ...best.map(({ estimates: { area } }) => (area === undefined ? '' : formatArea(area)))],
  ];
  const hidden = Object.entries({
    axes: varied.length - shownAxes.length,
    kernels: benchmarks.length - shownBenchmarks.length,
  });
  const notes = [
    ...(scored.length < benchmarks.length ? ['* left out of the mean: not every design has a speedup on it'] : []),
    ...hidden.flatMap(([what, count]) => (count > 0 ? [`${what} not shown: ${formatCount(count)}`] : [])),
  ];
  return [
    compared > 1 ? `Best of ${countOf(compared, 'design')} (of equal ones, the leaner first)` : 'Speedups',
    ...fitColumns(rows, width),
    ...(notes.length > 0 ? [shorten(`  ${notes.join('; ')}`, width)] : []),
  ];
}
