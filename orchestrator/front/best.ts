// The best design under constraints, and what easing them would buy.
import type { Database } from '../../prisma/open-store.ts';
import type { Scope } from '../analysis/scope.ts';
import { measuresIn } from './constraints.ts';
import { type Front, measureUnits } from './front.ts';
import { type MeasuredDesign, withEnergy } from './measure-designs.ts';
import type { MeasureName, Measures, Objective } from './measures.ts';
import { paretoFront } from './pareto.ts';
import { type DesignSummary, leanerFirst, type Question, requireDesigns, summariseDesign } from './question.ts';

export interface Step extends DesignSummary {
  /** The constraints that it does not meet. */
  readonly breaks: readonly string[];
}

export interface Best extends Pick<Front, 'constraints' | 'units' | 'scored'> {
  readonly objective: Objective;
  readonly counts: Omit<Front['counts'], 'front'>;
  readonly design: DesignSummary;
  /** Better designs, the nearest first. There are none if the constraints cost nothing. */
  readonly steps: readonly Step[];
}

const MOST_STEPS = 3;
/** The very next step may buy next to nothing, so each later one must improve on the one before by this factor. */
const WORTHWHILE = 1.05;

/** How many times more of the limited measures a design takes than the best does, in whichever grows most. */
function priceOver(best: Measures, limited: readonly MeasureName[], measures: Measures): number {
  return Math.max(
    ...limited.map((name) => (name === 'speedup' ? best[name] / measures[name] : measures[name] / best[name])),
  );
}

/** Of the designs that beat `best`, those that break the fewest constraints and then cost the least. */
function stepsUp(best: MeasuredDesign, objective: Objective, { constraints, compared }: Question): MeasuredDesign[] {
  const named = measuresIn(constraints).filter((name) => name !== objective);
  const limited: readonly MeasureName[] = named.length > 0 ? named : [objective === 'area' ? 'cycles' : 'area'];
  const better = compared.filter(({ measures }) => measures[objective] < best.measures[objective]);
  const ladder = paretoFront(
    better,
    (design) => [
      constraints.filter(({ holds }) => !holds(design)).length,
      priceOver(best.measures, limited, design.measures),
      design.measures[objective],
    ],
    leanerFirst,
  );
  const steps = ladder.slice(0, 1);
  for (const design of ladder) {
    const gain = steps.at(-1)!.measures[objective] / design.measures[objective];
    if (gain >= WORTHWHILE && steps.length < MOST_STEPS) steps.push(design);
  }
  return steps;
}

/** By the question's first objective. Throws an InputError that names the cause if no design is feasible. */
export async function findBest(database: Database, scope: Scope, question: Question): Promise<Best> {
  requireDesigns(scope, question);
  const { objectives, constraints, compared, feasible } = question;
  const [objective] = objectives;
  const best = feasible.reduce((leader, design) =>
    (design.measures[objective] - leader.measures[objective] || leanerFirst(design, leader)) < 0 ? design : leader,
  );
  const [design, ...steps] = await withEnergy(database, scope, [best, ...stepsUp(best, objective, question)]);
  return {
    objective,
    constraints: constraints.map(({ text }) => text),
    units: measureUnits,
    scored: scope.scored,
    counts: { compared: compared.length, feasible: feasible.length },
    design: summariseDesign(scope, design),
    steps: steps.map((step) => ({
      ...summariseDesign(scope, step),
      breaks: constraints.filter(({ holds }) => !holds(step)).map(({ text }) => text),
    })),
  };
}
