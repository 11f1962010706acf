// What a thread of the server does to explain a stored point. It runs the point again, so all that it says agrees.
import type { CostModel } from '../../core-sim/cost/cost-model.ts';
import { Explainer, type WindowChoice } from '../../core-sim/explain/explainer.ts';
import { rankImprovements } from '../../core-sim/explain/improvements.ts';
import { hotRegions } from '../../core-sim/explain/profile.ts';
import type { Timeline } from '../../core-sim/explain/timeline.ts';
import { type Diagnostic, InputError } from '../../core-sim/input-error.ts';
import { resolveMachine } from '../../core-sim/machine/resolve.ts';
import type { SimulationResult } from '../../core-sim/result.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Workload } from '../../core-sim/workload.ts';
import type { Improvements, Profile } from '../api/schemas/explanations.ts';
import { simulateOne } from '../programs/simulate-one.ts';
import { priceImprovements } from './price-improvements.ts';

export interface Answers {
  readonly profile: Profile;
  readonly improvements: Improvements;
  readonly timeline: Timeline;
}

export type Question =
  | { readonly kind: 'profile' }
  | { readonly kind: 'improvements' }
  | { readonly kind: 'timeline'; readonly window: WindowChoice };

export interface Subject {
  readonly workload: Workload;
  readonly layers: readonly Settings[];
  readonly costs: CostModel;
}

export type Task = Subject & { readonly question: Question };

/** An error loses its class on its way out of a thread, so a mistake travels as data. */
export type Reply = { readonly answer: Answers[keyof Answers] } | { readonly diagnostics: readonly Diagnostic[] };

function answer({ workload, layers, costs, question }: Task, result: SimulationResult): Answers[keyof Answers] {
  const { cycles } = result;
  if (question.kind === 'improvements')
    return priceImprovements(rankImprovements(workload, layers, cycles), layers, costs);
  const explainer = new Explainer(workload, resolveMachine(...layers), result);
  if (question.kind === 'timeline') return explainer.timeline(question.window);
  const profile = explainer.profile();
  return { cycles, functions: profile.functions, regions: hotRegions(profile, cycles) };
}

export function explainPoint(task: Task): Reply {
  try {
    const outcome = simulateOne(task.workload, resolveMachine(...task.layers));
    if (outcome.status === 'failed') throw new InputError(outcome.fault.message);
    return { answer: answer(task, outcome.result) };
  } catch (error) {
    if (error instanceof InputError) return { diagnostics: error.diagnostics };
    throw error;
  }
}
