// Two designs side by side. They may belong to different sweeps.
import { presentValues } from '../../core-sim/machine/resolve.ts';
import type { Counts } from '../../core-sim/result.ts';
import type { Settings, SettingValue } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { type DesignPoint, readDesignPoints } from '../../prisma/store/read-design.ts';
import { readPoints } from '../../prisma/store/read-points.ts';
import type { Evidence } from '../machines/evidence.ts';
import { type Benchmark, weightOf } from '../plan/plan.ts';
import type { Sweep } from '../run/sweep.ts';
import { resolveDesign, type ResolvedDesign } from './design.ts';
import { fastestPoint } from './stalls.ts';

export interface DesignSide {
  readonly sweep: Sweep;
  readonly design: number;
}

export interface Pair<Value> {
  readonly left: Value;
  readonly right: Value;
}

interface DescribedSide {
  readonly sweep: { readonly id: string; readonly name: string };
  readonly design: number;
  readonly parameters: Settings;
  readonly machine: { readonly name: string; readonly evidence: Evidence };
}

interface FastestRun {
  readonly point: number;
  readonly variant: string;
  readonly cycles: number;
  readonly instructions: number;
  readonly stalls: Counts;
}

export interface KernelComparison extends Partial<Pair<FastestRun>>, Omit<Benchmark, 'variants'> {
  /** The left's cycles over the right's. */
  readonly speedup?: number;
}

export interface DesignComparison extends Pair<DescribedSide> {
  /** The geometric mean over the kernels that both ran, with the right's weights. */
  readonly speedup?: number;
  /** Every parameter that either machine has, those that differ first. */
  readonly parameters: readonly ({ readonly name: string } & Partial<Pair<SettingValue>>)[];
  readonly kernels: readonly KernelComparison[];
}

/** Equal for the same benchmark of two sweeps. */
export function benchmarkKey({ kernel, with: settings }: Benchmark): string {
  return JSON.stringify([kernel, Object.entries(settings).sort(([left], [right]) => left.localeCompare(right))]);
}

/** Of the speedups that there are, each by its weight. */
export function meanSpeedup(
  kernels: readonly { readonly speedup?: number; readonly weight?: number }[],
): number | undefined {
  let [gain, totalWeight] = [0, 0];
  for (const kernel of kernels) {
    if (kernel.speedup === undefined) continue;
    gain += weightOf(kernel) * Math.log(kernel.speedup);
    totalWeight += weightOf(kernel);
  }
  return totalWeight > 0 ? Math.exp(gain / totalWeight) : undefined;
}

export function differencesFirst<Row extends Partial<Pair<unknown>>>(rows: readonly Row[]): Row[] {
  return rows.toSorted((one, other) => Number(one.left === one.right) - Number(other.left === other.right));
}

async function fastestRuns(database: Database, { sweep, design }: DesignSide): Promise<Map<string, FastestRun>> {
  async function runOf(benchmark: Benchmark, points?: DesignPoint[]): Promise<[string, FastestRun][]> {
    const point = fastestPoint(points);
    if (!point) return [];
    const [{ result }] = await readPoints(database, sweep.id, point.index, point.index + 1);
    const { cycles, instructions, stalls } = result!;
    const variant = benchmark.variants[point.variant];
    return [[benchmarkKey(benchmark), { point: point.index, variant, cycles, instructions, stalls }]];
  }
  const points = await readDesignPoints(database, sweep.id, design);
  const runs = await Promise.all(sweep.definition.benchmarks.map((benchmark, at) => runOf(benchmark, points[at])));
  return new Map(runs.flat());
}

function describeSide({ sweep: { id, name } }: DesignSide, { index, parameters, base }: ResolvedDesign): DescribedSide {
  return { sweep: { id, name }, design: index, parameters, machine: { name: base.name, evidence: base.evidence } };
}

export async function compareTwoDesigns(
  database: Database,
  left: DesignSide,
  right: DesignSide,
): Promise<DesignComparison> {
  const sides = [left, right];
  const designs = await Promise.all(sides.map(({ sweep, design }) => resolveDesign(database, sweep, design)));
  const runs = await Promise.all(sides.map((side) => fastestRuns(database, side)));
  const benchmarks = new Map(
    sides.flatMap(({ sweep }) => sweep.definition.benchmarks).map((each) => [benchmarkKey(each), each]),
  );
  const kernels = [...benchmarks].map(([key, { kernel, with: settings, weight }]): KernelComparison => {
    const [one, other] = runs.map((byKey) => byKey.get(key));
    return {
      kernel,
      with: settings,
      weight,
      left: one,
      right: other,
      speedup: one && other && one.cycles / other.cycles,
    };
  });
  const machines = designs.map(({ machine }) => presentValues(machine));
  const names = Object.keys({ ...machines[0], ...machines[1] });
  return {
    left: describeSide(left, designs[0]),
    right: describeSide(right, designs[1]),
    speedup: meanSpeedup(kernels),
    parameters: differencesFirst(names.map((name) => ({ name, left: machines[0][name], right: machines[1][name] }))),
    kernels,
  };
}
