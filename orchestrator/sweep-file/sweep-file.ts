// What a sweep file says, with every name and value canonical and every file that it names read. Nothing is expanded.
import type { CostModel } from '../../core-sim/cost/cost-model.ts';
import type { Place } from '../../core-sim/input-error.ts';
import type { Xlen } from '../../core-sim/isa/isa-string.ts';
import type { Settings, SettingValue } from '../../core-sim/setting.ts';
import type { ProgramSource, Workload } from '../../core-sim/workload.ts';
import type { Mention } from '../machines/ignored-parameters.ts';
import type { MachineDefinition } from '../machines/load-machine.ts';
import type { Exclusion } from '../plan/filters.ts';
import type { PlannedDesign } from '../plan/plan.ts';
import type { Target } from '../programs/user-program.ts';
import type { BuildOptions } from '../programs/user-program.ts';
import type { SearchSettings } from '../search/search-plan.ts';
import type { Located } from '../yaml/nodes.ts';

export type Design = Omit<PlannedDesign, 'points'>;

/** One factor of a product: the distinct values of an axis, or of several axes that go together. */
export type Dimension = readonly Settings[];

export interface WrittenAxis {
  readonly name: string;
  /** As written, repeats included: an axis that goes together with another may need them. */
  readonly values: readonly SettingValue[];
}

export interface EntryVariant {
  readonly name: string;
  /** Where it cannot run, a `listed` variant is skipped and an `implied` one left out. Only a baseline runs the rest. */
  readonly wanted: 'listed' | 'implied' | 'no';
  readonly xlen?: Xlen;
  /** What the sweep file tells the compiler, if anything. */
  readonly build?: BuildOptions;
  /** `values` are the kernel's parameters, all of them. Throws an InputError if it does not compile. */
  readonly programFor: (values: Settings, target: Target) => ProgramSource;
}

export interface KernelEntry {
  readonly name: string;
  readonly place: Place;
  /** Set if the entry names a suite, of which this is one kernel. */
  readonly suite?: string;
  readonly weight?: number;
  readonly variants: readonly EntryVariant[];
  readonly dimensions: readonly Dimension[];
  /** Where the variants that run need other defaults than the kernel's. `extensions` are those that any design has. */
  readonly defaultsFor?: (extensions: readonly string[]) => Settings;
  /** Fills in the kernel's parameters that the file leaves out. */
  readonly resolve: (given: Settings) => Settings;
  readonly options: Omit<Workload, 'program'>;
}

export type WrittenSearch = Located<SearchSettings>;

export interface WrittenBaseline extends Located<Settings> {
  readonly variant?: string;
}

export interface SweepFile {
  readonly path: string;
  readonly source: string;
  readonly name: string;
  readonly description?: string;
  /** Every machine that it names, by its value on the machine axis. Points that name none start from the first. */
  readonly machines: ReadonlyMap<string, MachineDefinition>;
  /** The label of each machine that a condition names. */
  readonly machineSpellings: ReadonlyMap<string, string>;
  readonly set: Settings;
  /** The parameters under `set` and `sweep`, and in single points. */
  readonly mentions: readonly Mention[];
  readonly axisNames: readonly string[];
  readonly grid: Located<readonly Dimension[]>;
  readonly where: Located<readonly string[]>;
  readonly exclude: readonly Exclusion[];
  readonly include: readonly Located<Settings>[];
  readonly kernels: readonly KernelEntry[];
  readonly baseline?: WrittenBaseline;
  readonly search?: WrittenSearch;
  readonly costs?: CostModel;
}
