import type { Machine } from '../../core-sim/machine/parameters.ts';
import { executionKey, whyUnbuildable } from '../../core-sim/machine/resolve.ts';
import type { ExpandedBenchmark } from './benchmarks.ts';
import type { PlannedPoint } from './plan.ts';
import { workloadOrReason } from './runnable.ts';

/** The points that each machine has. They depend on little of it, so most designs share one list. */
export class PointTable {
  private readonly benchmarks: readonly ExpandedBenchmark[];
  private readonly alsoVariant: string | undefined;
  private readonly remembered = new Map<string, readonly PlannedPoint[]>();

  /** `alsoVariant` runs even where an entry leaves it out, as the baseline's must. */
  constructor(benchmarks: readonly ExpandedBenchmark[], alsoVariant?: string) {
    this.benchmarks = benchmarks;
    this.alsoVariant = alsoVariant;
  }

  pointsOn(machine: Machine): readonly PlannedPoint[] {
    const unbuildable = whyUnbuildable(machine);
    const key = `${executionKey(machine)} ${unbuildable}`;
    let points = this.remembered.get(key);
    if (!points) {
      points = this.pointsIfBuilt(machine);
      if (unbuildable)
        points = points.map(({ benchmark, variant }) => ({ benchmark, variant, skipReason: unbuildable }));
      this.remembered.set(key, points);
    }
    return points;
  }

  /** Those of any machine with the same executionKey that can be built. */
  pointsIfBuilt(machine: Machine): PlannedPoint[] {
    return this.benchmarks.flatMap((_, benchmark) => this.pointsOf(benchmark, machine));
  }

  private pointsOf(benchmark: number, machine: Machine): PlannedPoint[] {
    const variants = this.benchmarks[benchmark].variants.filter(
      ({ name, wanted }) => wanted !== 'no' || name === this.alsoVariant,
    );
    const points = variants.map((each): PlannedPoint => ({
      benchmark,
      variant: each.name,
      ...workloadOrReason(each, machine),
    }));
    const shown = points.filter(
      ({ workload, variant }, index) => workload || variants[index].wanted === 'listed' || variant === this.alsoVariant,
    );
    // A kernel that cannot run at all still shows why.
    return shown.length > 0 ? shown : points.slice(0, 1);
  }
}
