import { operationsOf } from '../../core-sim/kernels/catalogue.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import { planSearch } from '../search/plan-search.ts';
import { machineNamesOf } from '../sweep-file/design-quantities.ts';
import type { Design, SweepFile } from '../sweep-file/sweep-file.ts';
import { formatCount } from '../terminal/format.ts';
import { mistakeAt, Mistakes } from '../yaml/mistakes.ts';
import { chooseBaseline } from './baseline.ts';
import { expandBenchmarks, type ExpandedBenchmark } from './benchmarks.ts';
import { DesignSpace } from './design-space.ts';
import { compileFilters } from './filters.ts';
import type { Benchmark, Plan, PlannedPoint } from './plan.ts';
import { PointTable } from './point-table.ts';
import { sizeOfProduct } from './product.ts';
import { checkBenchmark } from './runnable.ts';
import { designsWithBaseline, selectedDesigns } from './select-designs.ts';
import { warningsOf } from './warnings.ts';

const MOST_POINTS = 10_000_000;
const MOST_BENCHMARKS = 10_000;

function refuseManyPoints({ grid, search }: SweepFile, points: number, mostPoints: number): void {
  if (points <= mostPoints) return;
  const limit = `past the limit of ${formatCount(mostPoints)}`;
  if (search) throw mistakeAt(search.place, `the budget comes to ${formatCount(points)} points or more, ${limit}`);
  const size = `${formatCount(points)} points or more before where and exclude`;
  throw mistakeAt(grid.place, `the sweep has ${size}, ${limit}; split it, use fewer values, or add a search section`);
}

function countBenchmarks({ kernels }: SweepFile): number {
  let count = 0;
  for (const { dimensions, place } of kernels) {
    count += sizeOfProduct(dimensions);
    if (count > MOST_BENCHMARKS) {
      throw mistakeAt(
        place,
        `kernels and their parameters give ${formatCount(count)} benchmarks, past the limit of ${formatCount(MOST_BENCHMARKS)}`,
      );
    }
  }
  return count;
}

function checkedBenchmarks(sweep: SweepFile, machines: readonly Machine[]): ExpandedBenchmark[] {
  const mistakes = new Mistakes();
  return mistakes.settle({ file: sweep.path }, () => {
    const benchmarks = expandBenchmarks(sweep.kernels, machines, mistakes);
    for (const benchmark of benchmarks) checkBenchmark(benchmark, machines, sweep, mistakes);
    return benchmarks;
  });
}

/** Each benchmark with the variants that stand among `points`. */
function describeBenchmarks(benchmarks: readonly ExpandedBenchmark[], points: readonly PlannedPoint[]): Benchmark[] {
  const present = benchmarks.map(() => new Set<string>());
  const operations: (number | undefined)[] = [];
  for (const { benchmark, variant, workload } of points) {
    present[benchmark].add(variant);
    operations[benchmark] ??= workload && operationsOf(workload);
  }
  return benchmarks.map((benchmark, index) => ({
    ...benchmark,
    operations: operations[index],
    variants: benchmark.variants.map(({ name }) => name).filter((name) => present[index].has(name)),
  }));
}

/** Throws a located InputError if the sweep is too large, has no points, or has a program that cannot be built. */
export function makePlan(sweep: SweepFile, mostPoints = MOST_POINTS): Plan {
  const space = new DesignSpace(sweep);
  const designCount = Math.min(space.size, (sweep.search?.value.budget ?? Infinity) + space.included.length);
  refuseManyPoints(sweep, designCount * countBenchmarks(sweep), mostPoints);
  const machines = space.executions();
  const benchmarks = checkedBenchmarks(sweep, machines);
  const table = new PointTable(benchmarks);
  const pointLists = machines.map((machine) => table.pointsOn(machine));
  refuseManyPoints(sweep, designCount * pointLists.reduce((most, { length }) => Math.max(most, length), 0), mostPoints);

  const searched = sweep.search && planSearch(sweep, sweep.search, { space, benchmarks, table, machines });
  const names = machineNamesOf({ bases: space.bases, search: { machineSpellings: [...sweep.machineSpellings] } });
  const filter = compileFilters({ where: sweep.where.value, exclude: sweep.exclude }, names, benchmarks);
  const selection = { sweep, space, table, filter, grid: (): Iterable<Design> => searched?.examples ?? space.grid() };
  if (selectedDesigns(selection).next().done)
    throw mistakeAt(sweep.where.place, 'where and exclude leave no point to run');
  const variant = sweep.baseline?.variant;
  const baseline = chooseBaseline(
    sweep.baseline,
    space,
    selectedDesigns(selection),
    new PointTable(benchmarks, variant),
  );

  return {
    name: sweep.name,
    description: sweep.description,
    source: sweep.source,
    axes: space.axes,
    fixed: sweep.set,
    bases: space.bases,
    benchmarks: describeBenchmarks(
      benchmarks,
      [...(searched?.pointLists.values() ?? pointLists), baseline.points].flat(),
    ),
    builds: benchmarks.flatMap(({ variants }, benchmark) =>
      variants.flatMap(({ name, build }) => (build ? { ...build, benchmark, variant: name } : [])),
    ),
    baseline: { parameters: baseline.parameters, variant },
    costs: sweep.costs,
    warnings: warningsOf(sweep, space),
    ...(searched && { search: searched.search, pointLists: searched.pointLists }),
    designs: () => designsWithBaseline(searched ? { ...selection, grid: () => [baseline] } : selection, baseline),
  };
}
