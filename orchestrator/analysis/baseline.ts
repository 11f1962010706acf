import { InputError } from '../../core-sim/input-error.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { type DesignPoint, findDesign, readDesignPoints } from '../../prisma/store/read-design.ts';
import type { Benchmark } from '../plan/plan.ts';
import { parametersAt, type Sweep } from '../run/sweep.ts';
import { formatSettings } from '../terminal/format.ts';
import { positionOn, type View } from './view.ts';

/** The point that a benchmark's speedups are measured against. */
export interface BaselinePoint {
  readonly variant: string;
  /** Null if the point has no result, and then the benchmark has no speedups. */
  readonly cycles: number | null;
}

export interface MeasuredBaseline {
  /** The index of its design. */
  readonly design: number;
  readonly parameters: Settings;
  /** One for each benchmark. */
  readonly points: readonly BaselinePoint[];
}

/** A variant that failed is not replaced: speedups would silently change their meaning. */
function choosePoint({ variants }: Benchmark, points: readonly DesignPoint[], wanted?: string): BaselinePoint {
  const runnable = points.filter(({ status }) => status !== 'skipped');
  const point = runnable.find(({ variant }) => variants[variant] === wanted) ?? runnable.at(0);
  return { variant: variants[point?.variant ?? 0], cycles: point?.cycles ?? null };
}

export async function measureBaseline(database: Database, sweep: Sweep, view: View = {}): Promise<MeasuredBaseline> {
  const { axes, benchmarks, baseline } = sweep.definition;
  const values = { ...baseline.parameters, ...view.baseline?.parameters };
  const coordinates = axes.map((axis) => positionOn(axis, values[axis.name]));
  const parameters = parametersAt(axes, coordinates);
  const design = await findDesign(database, sweep.id, coordinates);
  if (design === undefined)
    throw new InputError(`the baseline ${formatSettings(parameters)} is no design of this sweep`);

  const points = await readDesignPoints(database, sweep.id, design);
  const variant = view.baseline?.variant ?? baseline.variant;
  return {
    design,
    parameters,
    points: benchmarks.map((benchmark, index) => choosePoint(benchmark, points[index] ?? [], variant)),
  };
}

/** Undefined unless both took some cycles. */
export function speedupOver(baseline: BaselinePoint, cycles: number | null | undefined): number | undefined {
  return baseline.cycles && cycles ? baseline.cycles / cycles : undefined;
}
