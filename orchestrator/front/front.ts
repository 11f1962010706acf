// The Pareto front of a stored sweep, and how much each axis matters to each objective.
import { estimateUnits } from '../../core-sim/cost/estimates.ts';
import { Random } from '../../core-sim/kernels/random.ts';
import type { Database } from '../../prisma/open-store.ts';
import type { Scope } from '../analysis/scope.ts';
import { spreadOf } from './boosted-trees.ts';
import { featuresOn } from './features.ts';
import { importanceOf } from './importance.ts';
import { withEnergy } from './measure-designs.ts';
import { logarithmOf, type Objective, vectorOf } from './measures.ts';
import { paretoFront } from './pareto.ts';
import { type DesignSummary, leanerFirst, type Question, summariseDesign, whyNoDesign } from './question.ts';
import { sampleOf } from './sample.ts';

export interface AxisImportance {
  readonly axis: string;
  /** One for each objective. */
  readonly shares: readonly number[];
}

/** A design that is not on the front. */
export interface OtherDesign extends Omit<DesignSummary, 'measures'> {
  /** One for each objective. */
  readonly values: readonly number[];
  readonly feasible: boolean;
}

export interface Front {
  readonly objectives: readonly Objective[];
  readonly constraints: readonly string[];
  readonly units: Readonly<Record<string, string>>;
  /** The benchmarks that the measures cover. */
  readonly scored: readonly number[];
  /** Designs: those with results, those of them that meet the constraints, and those on the front. */
  readonly counts: { readonly compared: number; readonly feasible: number; readonly front: number };
  /** The best in the first objective comes first. */
  readonly designs: readonly DesignSummary[];
  /** Set if there are none. */
  readonly whyEmpty?: string;
  readonly others: readonly OtherDesign[];
  /** The axis that matters most to the first objective comes first. */
  readonly importance: readonly AxisImportance[];
}

export interface FrontLimits {
  /** Of a longer front, this many designs are given, at even steps along it. */
  readonly limit: number;
  /** How many of the other designs to give. */
  readonly sample: number;
  /** False spares the work. */
  readonly importance?: boolean;
}

const MOST_LEARNT = 2000;

export const measureUnits = {
  time: estimateUnits.time,
  area: estimateUnits.area,
  energy: estimateUnits.energy,
  power: estimateUnits.power,
};

function weighAxes({ sweep }: Scope, { objectives, compared }: Question): AxisImportance[] {
  const { axes } = sweep.definition;
  if (compared.length < 2) return [];
  const learnt = sampleOf(compared, MOST_LEARNT, new Random(0));
  const rows = learnt.map(({ coordinates }) => coordinates).map(featuresOn(axes));
  const shares = objectives.map((name) =>
    importanceOf(
      rows,
      learnt.map(({ measures }) => logarithmOf(measures[name])),
    ),
  );
  return axes
    .flatMap(({ name, values }, axis) =>
      values.length > 1 ? { axis: name, shares: shares.map((of) => of[axis]) } : [],
    )
    .sort((left, right) => right.shares[0] - left.shares[0]);
}

export async function findFront(
  database: Database,
  scope: Scope,
  question: Question,
  limits: FrontLimits,
): Promise<Front> {
  const { objectives, constraints, compared, feasible } = question;
  const front = paretoFront(feasible, ({ measures }) => vectorOf(measures, objectives), leanerFirst);
  const [onFront, isFeasible] = [new Set(front), new Set(feasible)];
  const behind = compared.filter((design) => !onFront.has(design));
  const others = sampleOf(behind, limits.sample, new Random(0)).map((design) => {
    const { measures, ...named } = summariseDesign(scope, design);
    return { ...named, values: vectorOf(measures, objectives), feasible: isFeasible.has(design) };
  });
  const shown = await withEnergy(database, scope, spreadOf(front, limits.limit));
  return {
    objectives,
    constraints: constraints.map(({ text }) => text),
    units: measureUnits,
    scored: scope.scored,
    counts: { compared: compared.length, feasible: feasible.length, front: front.length },
    designs: shown.map((design) => summariseDesign(scope, design)),
    whyEmpty: whyNoDesign(scope, question),
    others,
    importance: limits.importance === false ? [] : weighAxes(scope, question),
  };
}
