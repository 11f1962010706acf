// A sweep with every file read and every default filled in: what planning hands to the store.
import type { CostModel } from '../../core-sim/cost/cost-model.ts';
import type { Diagnostic } from '../../core-sim/input-error.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import type { Settings, SettingValue } from '../../core-sim/setting.ts';
import type { Workload } from '../../core-sim/workload.ts';
import type { Evidence } from '../machines/evidence.ts';
import type { BuildOptions } from '../programs/user-program.ts';
import type { SearchPlan } from '../search/search-plan.ts';

/** The axis whose values name presets or machine files. Every other axis is a parameter. */
export const MACHINE_AXIS = 'machine';

export interface Axis {
  readonly name: string;
  readonly unit?: string;
  /** In the order written, followed by any that only `include` or `baseline` brings. */
  readonly values: readonly SettingValue[];
}

/** Gives the position of a design's value on each axis. */
export function coordinatesOn(axes: readonly Axis[]): (parameters: Settings) => number[] {
  const positions = axes.map(({ values }) => new Map(values.map((value, position) => [value, position])));
  return (parameters) =>
    axes.map(({ name }, axis) => {
      const position = positions[axis].get(parameters[name]);
      if (position === undefined) throw new Error(`the axis ${name} lacks the value ${parameters[name]}`);
      return position;
    });
}

/** A preset or machine file that the sweep starts from. */
export interface BaseMachine {
  /** As the machine axis spells it: a preset's name, or a file's path as written. */
  readonly name: string;
  readonly evidence: Evidence;
  /** Resolved with the sweep's `set`, before any axis. */
  readonly machine: Machine;
  /** The same before it is resolved, which tells what is left to `auto`. */
  readonly layers: readonly Settings[];
}

/** One kernel with one value for each of its parameters. Speedups compare points of the same benchmark. */
export interface Benchmark {
  readonly kernel: string;
  /** The kernel's parameters that the sweep file gave. */
  readonly with: Settings;
  readonly variants: readonly string[];
  /** Of the plain algorithm, if the kernel says. */
  readonly operations?: number;
  /** Set if the sweep file gave one. Read it with `weightOf`. */
  readonly weight?: number;
}

/** How many times a benchmark counts in a design's score. */
export function weightOf({ weight = 1 }: Pick<Benchmark, 'weight'>): number {
  return weight;
}

/** One variant of one benchmark on a design. */
export type PlannedPoint = {
  /** Position in Plan.benchmarks. */
  readonly benchmark: number;
  readonly variant: string;
} & (
  | {
      /** Equal workloads are one object, so whatever derives from one can be cached by identity. */
      readonly workload: Workload;
      readonly skipReason?: undefined;
    }
  | { readonly workload?: undefined; readonly skipReason: string }
);

/** One machine of the sweep. */
export interface PlannedDesign {
  /** Its value on each axis. No two designs have the same. */
  readonly parameters: Settings;
  /** Position in Plan.bases. */
  readonly base: number;
  readonly machine: Machine;
  readonly points: readonly PlannedPoint[];
}

/** The points of a design that can be built, by its executionKey. */
export type PointLists = ReadonlyMap<string, readonly PlannedPoint[]>;

export interface Baseline {
  /** The `parameters` of one of the designs. */
  readonly parameters: Settings;
  /** A benchmark that lacks this variant uses its first that the design runs. Unset, every benchmark does. */
  readonly variant?: string;
}

export interface Plan {
  readonly name: string;
  readonly description?: string;
  /** The sweep file's text. */
  readonly source: string;
  readonly axes: readonly Axis[];
  /** The sweep's `set`. */
  readonly fixed: Settings;
  readonly bases: readonly BaseMachine[];
  readonly benchmarks: readonly Benchmark[];
  /** The variants for which the sweep file tells the compiler something. `benchmark` is a position. */
  readonly builds?: readonly (BuildOptions & { readonly benchmark: number; readonly variant: string })[];
  readonly baseline: Baseline;
  /** Unset, the default coefficients hold. Read it with `costsOf`. */
  readonly costs?: CostModel;
  /** If set, `designs` has only the baseline and those of `include`, and workers choose the rest. */
  readonly search?: SearchPlan;
  /** Set for a search. */
  readonly pointLists?: PointLists;
  /** Of parameters that the file gives and a machine ignores. */
  readonly warnings?: readonly Diagnostic[];
  /** Every design, the baseline's included, always in the same order. Made on demand: there may be a million. */
  designs(): Iterable<PlannedDesign>;
}
