// What a file of reference cases holds, once it is read.
import type { Machine } from '../../core-sim/machine/parameters.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Workload } from '../../core-sim/workload.ts';
import type { QuantityName } from './quantities.ts';

/** Where a reference figure can come from. */
export const evidenceMeanings = {
  rtl: 'measured on RTL',
  silicon: 'measured on silicon',
  synthesis: 'measured by synthesis',
  published: 'published',
  derived: 'derived from a stated rule',
} as const;

export type CaseEvidence = keyof typeof evidenceMeanings;

/** One figure, or the bounds that the model should keep within. */
export type Reference = number | { readonly atLeast?: number; readonly atMost?: number };

/** The cycles of `workload`, less those of `less`, for each of `repeats`. */
export interface Experiment {
  readonly workload: Workload;
  readonly less?: Workload;
  readonly repeats: number;
}

/** Something to time, and the machine to time it on. */
export interface Run {
  /** The name of the preset or machine file, and the case's changes to it. */
  readonly machineName: string;
  readonly set: Settings;
  readonly machine: Machine;
  /** Unset for a figure of the machine alone. */
  readonly experiment?: Experiment;
}

export interface ReferenceCase {
  readonly name: string;
  readonly source: string;
  readonly evidence: CaseEvidence;
  readonly note?: string;
  readonly quantity: QuantityName;
  readonly reference: Reference;
  /** The greatest error that passes, as a fraction. Unset for a figure that is only shown. */
  readonly tolerance?: number;
  readonly run: Run;
  readonly baseline?: Run;
  readonly operations?: number;
  /** The parts that an area is of, if not all. */
  readonly parts?: readonly string[];
  /** How many instructions the run must execute. */
  readonly instructions?: number;
}

/** The cases of one file. */
export interface CaseSet {
  readonly name: string;
  readonly description?: string;
  /** The greatest mean error that passes, on each machine, as a fraction. */
  readonly meanTolerance?: number;
  readonly cases: readonly ReferenceCase[];
}
