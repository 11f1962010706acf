// The costs of a stored sweep's designs and points. They are worked out as they are read, and never stored.
import { areaOf } from '../../core-sim/cost/area.ts';
import type { Breakdown, CostModel } from '../../core-sim/cost/cost-model.ts';
import type { CountedRun } from '../../core-sim/cost/energy.ts';
import { type DetailedEstimates, estimate, type Estimates } from '../../core-sim/cost/estimates.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import { whyUnbuildable } from '../../core-sim/machine/resolve.ts';
import type { DesignRecord } from '../../prisma/store/read-design.ts';
import type { SweepDefinition } from '../run/sweep.ts';
import { defaultCosts } from './load-costs.ts';

/** A point without a result has only its design's area. */
export type PointEstimates = Pick<Estimates, 'area'> & Partial<Estimates>;

export function costsOf({ costs }: Pick<SweepDefinition, 'costs'>): CostModel {
  return costs ?? defaultCosts();
}

export function machineOf({ bases }: SweepDefinition, { base, overrides }: DesignRecord): Machine {
  return { ...bases[base].machine, ...overrides };
}

export class DesignCosts {
  /** Unset for a design that cannot be built. */
  readonly area: Breakdown | undefined;
  private readonly definition: SweepDefinition;
  private readonly machine: Machine;

  constructor(definition: SweepDefinition, machine: Machine) {
    this.definition = definition;
    this.machine = machine;
    this.area = whyUnbuildable(machine) === undefined ? areaOf(machine, costsOf(definition)) : undefined;
  }

  detailed(benchmark: number, run: CountedRun): DetailedEstimates {
    const { definition } = this;
    return estimate(run, this.machine, costsOf(definition), definition.benchmarks[benchmark].operations, this.area);
  }

  ofPoint(benchmark: number, run: CountedRun | undefined): PointEstimates | undefined {
    if (!run) return this.area && { area: this.area.total };
    const { area, time, energy, power, operationsPerJoule } = this.detailed(benchmark, run);
    return { area, time, energy, power, operationsPerJoule };
  }
}
