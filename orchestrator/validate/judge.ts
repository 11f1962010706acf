// Runs cases and compares them with their references. These types are what `validate --json` prints.
import type { CostModel } from '../../core-sim/cost/cost-model.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { SimulationOptions } from '../../core-sim/simulate.ts';
import { defaultCosts } from '../costs/load-costs.ts';
import { quantities, type Quantity } from './quantities.ts';
import type { CaseSet, Reference, ReferenceCase, Run } from './reference-case.ts';
import { type RunTiming, timeRuns } from './time-runs.ts';

export interface CaseResult extends Omit<ReferenceCase, 'run' | 'baseline' | 'operations' | 'instructions'> {
  readonly set: Settings;
  readonly status: 'passed' | 'failed' | 'shown';
  /** Unset if the run went wrong, and then `problem` says how. */
  readonly model?: number;
  /** The model's figure over the reference or the nearer bound, less 1. */
  readonly error?: number;
  readonly problem?: string;
}

/** The cases of one file on one machine. Its errors are of those that have a tolerance. */
export interface SetResult extends Omit<CaseSet, 'cases'> {
  readonly machine: string;
  readonly status: CaseResult['status'];
  readonly meanError?: number;
  readonly worstError?: number;
  readonly cases: readonly CaseResult[];
}

/** So that the rounding of a division does not fail a case that is just at its limit. */
const ROUNDING = 1e-12;

export const isWithin = (error: number, tolerance = Infinity): boolean => Math.abs(error) <= tolerance + ROUNDING;

function errorOf(model: number, reference: Reference): number {
  if (typeof reference === 'number') return model / reference - 1;
  const nearest = Math.min(Math.max(model, reference.atLeast ?? -Infinity), reference.atMost ?? Infinity);
  return nearest === model ? 0 : model / nearest - 1;
}

function problemOf(
  { run, baseline, instructions }: ReferenceCase,
  timingOf: (run: Run) => RunTiming,
): string | undefined {
  const timing = timingOf(run);
  const fault = timing.fault ?? (baseline && timingOf(baseline).fault);
  if (fault !== undefined || instructions === undefined || instructions === timing.instructions) return fault;
  return `it ran ${timing.instructions} instructions, not ${instructions}`;
}

function judgeCase(subject: ReferenceCase, timingOf: (run: Run) => RunTiming, costs: CostModel): CaseResult {
  const { name, source, evidence, note, quantity, reference, tolerance, run } = subject;
  const described = { name, set: run.set, source, evidence, note, quantity, reference, tolerance };
  const { of, ofMachine }: Quantity = quantities[quantity];
  const model = of(subject, (each) => timingOf(each).cycles, costs);
  const emptiness = ofMachine ? 'its baseline has none of those parts' : 'it takes no cycles';
  const problem = problemOf(subject, timingOf) ?? (Number.isFinite(model) ? undefined : emptiness);
  if (problem !== undefined) return { ...described, status: 'failed', problem };
  const error = errorOf(model, reference);
  const status = tolerance === undefined ? 'shown' : isWithin(error, tolerance) ? 'passed' : 'failed';
  return { ...described, model, error, status };
}

function summarise({ name, description, meanTolerance }: CaseSet, machine: string, cases: CaseResult[]): SetResult {
  const errors = cases.flatMap(({ error, status }) =>
    error === undefined || status === 'shown' ? [] : Math.abs(error),
  );
  const meanError = errors.length > 0 ? errors.reduce((sum, error) => sum + error) / errors.length : undefined;
  const worstError = errors.length > 0 ? Math.max(...errors) : undefined;
  const fails = cases.some(({ status }) => status === 'failed') || !isWithin(meanError ?? 0, meanTolerance);
  const status = fails ? 'failed' : errors.length > 0 ? 'passed' : 'shown';
  return { name, description, machine, status, meanError, meanTolerance, worstError, cases };
}

/** One result for each machine of the set. */
export function judgeSet(set: CaseSet, options?: SimulationOptions, costs = defaultCosts()): SetResult[] {
  const runs = set.cases.flatMap(({ run, baseline }) => (baseline ? [run, baseline] : [run]));
  const timingOf = timeRuns(runs, options);
  return [...new Set(set.cases.map(({ run }) => run.machineName))].map((machine) => {
    const cases = set.cases.filter(({ run }) => run.machineName === machine);
    return summarise(
      set,
      machine,
      cases.map((each) => judgeCase(each, timingOf, costs)),
    );
  });
}
