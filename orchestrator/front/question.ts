// What `front` and `best` both start from: objectives, constraints, and the designs that they are put to.
import { InputError } from '../../core-sim/input-error.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import type { Scope } from '../analysis/scope.ts';
import { parametersAt } from '../run/sweep.ts';
import { machineNamesOf } from '../sweep-file/design-quantities.ts';
import { type Constraint, measuresIn, meetsAll, readConstraints, whyNoneMeets } from './constraints.ts';
import type { MeasuredDesign } from './measure-designs.ts';
import { DEFAULT_OBJECTIVES, type Measures, type Objective, readObjectives } from './measures.ts';
import { recentMeasures } from './recent-measures.ts';

/** What is unset is as the sweep's search has it. An empty condition stands for none. */
export interface WrittenQuestion {
  readonly objectives?: readonly string[];
  readonly where?: readonly string[];
}

export interface Question {
  readonly objectives: readonly Objective[];
  readonly constraints: readonly Constraint[];
  /** In the order of their indexes. */
  readonly compared: readonly MeasuredDesign[];
  /** Those that meet the constraints. */
  readonly feasible: readonly MeasuredDesign[];
}

export interface DesignSummary {
  readonly index: number;
  readonly parameters: Settings;
  readonly measures: Measures;
}

export function summariseDesign({ sweep }: Scope, { runs, measures }: MeasuredDesign): DesignSummary {
  return { index: runs.index, parameters: parametersAt(sweep.definition.axes, runs.coordinates), measures };
}

/** Of designs that are equal in every objective, the one that this puts first stands for all. */
export function leanerFirst(left: MeasuredDesign, right: MeasuredDesign): number {
  return (
    left.measures.area - right.measures.area ||
    left.measures.time - right.measures.time ||
    left.runs.resourceIndex - right.runs.resourceIndex
  );
}

/** Throws an InputError for an unknown objective or a mistaken condition. */
export async function openQuestion(database: Database, scope: Scope, written: WrittenQuestion): Promise<Question> {
  const { definition } = scope.sweep;
  const objectives = readObjectives(written.objectives ?? definition.search?.objectives ?? DEFAULT_OBJECTIVES);
  const conditions = (written.where ?? definition.search?.constraints ?? []).filter((text) => text.trim() !== '');
  const constraints = readConstraints(conditions, machineNamesOf(definition));
  const compared = await recentMeasures(database, scope, [...objectives, ...measuresIn(constraints)]);
  return { objectives, constraints, compared, feasible: compared.filter((design) => meetsAll(constraints, design)) };
}

/** Undefined if some design is feasible. */
export function whyNoDesign(scope: Scope, { constraints, compared, feasible }: Question): string | undefined {
  if (feasible.length > 0) return undefined;
  if (compared.length > 0) return whyNoneMeets(constraints, compared);
  return scope.compared === 0
    ? 'no design can be compared: the baseline or the designs have no results'
    : 'no design can be compared: there is no kernel that all of them ran; choose one kernel';
}

export function requireDesigns(scope: Scope, question: Question): void {
  const reason = whyNoDesign(scope, question);
  if (reason !== undefined) throw new InputError(reason);
}
