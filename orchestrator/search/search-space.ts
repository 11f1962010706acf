// The designs that a search may choose. It never lists them: each is made from its position when it is asked for.
import { areaOf } from '../../core-sim/cost/area.ts';
import type { Random } from '../../core-sim/kernels/random.ts';
import { executionKey, whyUnbuildable } from '../../core-sim/machine/resolve.ts';
import type { Settings } from '../../core-sim/setting.ts';
import { costsOf } from '../costs/sweep-costs.ts';
import { type Constraint, meetsAll, readConstraints } from '../front/constraints.ts';
import { compareValues } from '../front/features.ts';
import { measuresFrom } from '../front/measures.ts';
import { designWith } from '../plan/design-space.ts';
import { compileFilters, type PointFilter } from '../plan/filters.ts';
import { coordinatesOn, type Plan, type PlannedDesign, type PointLists } from '../plan/plan.ts';
import { sizeOfProduct } from '../plan/product.ts';
import { machineNamesOf } from '../sweep-file/design-quantities.ts';
import type { Dimension } from '../sweep-file/sweep-file.ts';
import type { SearchPlan } from './search-plan.ts';

/** A row of each dimension. */
export type Position = readonly number[];

export interface SearchedPlan extends Pick<Plan, 'axes' | 'bases' | 'costs'> {
  readonly benchmarks: readonly { readonly kernel: string }[];
  readonly search: SearchPlan;
}

/** A design that can be built, and that the filters leave something to run. */
export interface Candidate extends PlannedDesign {
  readonly position: Position;
  readonly coordinates: readonly number[];
  /** Equal for equal coordinates. */
  readonly key: string;
  readonly area: number;
  /** Whether it meets the constraints that need no simulation. */
  readonly isAllowed: boolean;
}

const MOST_REMEMBERED = 20_000;

function inOrder(rows: Dimension): Dimension {
  const [name] = Object.keys(rows[0]);
  return rows.toSorted((left, right) => compareValues(left[name], right[name]));
}

export function needsSimulation({ measures }: Constraint): boolean {
  return measures.some((name) => name !== 'area');
}

export class SearchSpace {
  readonly plan: SearchedPlan;
  /** With rising values, so that near positions are near designs. */
  readonly dimensions: readonly Dimension[];
  /** Before any filter. */
  readonly size: number;
  readonly constraints: readonly Constraint[];
  private readonly constraintsOnHardware: readonly Constraint[];
  private readonly points: PointLists;
  private readonly filter: PointFilter;
  private readonly coordinatesOf: (parameters: Settings) => number[];
  private readonly remembered = new Map<string, Candidate | undefined>();

  constructor(plan: SearchedPlan, points: PointLists) {
    const machines = machineNamesOf(plan);
    this.plan = plan;
    this.dimensions = plan.search.dimensions.map(inOrder);
    this.size = sizeOfProduct(this.dimensions);
    this.constraints = readConstraints(plan.search.constraints, machines);
    this.constraintsOnHardware = this.constraints.filter((constraint) => !needsSimulation(constraint));
    this.points = points;
    this.filter = compileFilters(plan.search, machines, plan.benchmarks);
    this.coordinatesOf = coordinatesOn(plan.axes);
  }

  at(position: Position): Candidate | undefined {
    const key = position.join();
    if (!this.remembered.has(key)) {
      if (this.remembered.size >= MOST_REMEMBERED) this.remembered.clear();
      this.remembered.set(key, this.build(position));
    }
    return this.remembered.get(key);
  }

  /** Where `include` or `baseline` gave a design values that no row has, the first row stands in. */
  positionOf(parameters: Settings): Position {
    const agrees = (row: Settings): boolean => Object.keys(row).every((name) => row[name] === parameters[name]);
    return this.dimensions.map((rows) => Math.max(0, rows.findIndex(agrees)));
  }

  anywhere(random: Random): Position {
    return this.dimensions.map(({ length }) => random.integer(0, length - 1));
  }

  /** A position that differs in a dimension or a few, each by a step or by a leap. */
  near(position: Position, random: Random): Position {
    const changed = [...position];
    const toss = (): boolean => random.integer(0, 1) === 1;
    for (let more = changed.length > 0; more; more = toss()) {
      const dimension = random.integer(0, changed.length - 1);
      const last = this.dimensions[dimension].length - 1;
      const stepped = changed[dimension] + (toss() ? 1 : -1);
      changed[dimension] = toss() && stepped >= 0 && stepped <= last ? stepped : random.integer(0, last);
    }
    return changed;
  }

  /** Only for a small space. */
  *everywhere(): Generator<Position> {
    for (let index = 0; index < this.size; index++) {
      let rest = index;
      yield this.dimensions.map(({ length }) => {
        const row = rest % length;
        rest = (rest - row) / length;
        return row;
      });
    }
  }

  private build(position: Position): Candidate | undefined {
    const { plan } = this;
    const values = Object.assign({}, ...this.dimensions.map((rows, dimension) => rows[position[dimension]]));
    const design = designWith(plan.bases, plan.search.firstValues, values);
    const { machine } = design;
    if (whyUnbuildable(machine) !== undefined) return undefined;
    const points = this.filter(design, () => this.points.get(executionKey(machine))!);
    if (!points.some(({ workload }) => workload)) return undefined;
    const area = areaOf(machine, costsOf(plan)).total;
    const measures = measuresFrom({ area, cycles: NaN, energy: NaN }, machine, NaN);
    const isAllowed = meetsAll(this.constraintsOnHardware, { ...design, measures });
    const coordinates = this.coordinatesOf(design.parameters);
    return { ...design, points, position, coordinates, key: coordinates.join(), area, isAllowed };
  }
}
