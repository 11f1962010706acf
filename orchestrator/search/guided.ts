// Chooses designs by a model of the results so far. Area and the clock are known without simulating, so only cycles
// and energy are modelled. Designs are bred on the model, and those that would move the front the most are chosen.
import type { Random } from '../../core-sim/kernels/random.ts';
import { type Features, fitModel } from '../front/boosted-trees.ts';
import { type Judged, measuresIn, meetsAll } from '../front/constraints.ts';
import { featuresOn } from '../front/features.ts';
import {
  logarithmOf,
  measuresFrom,
  needsEnergy,
  type Objective,
  objectiveBehind,
  vectorOf,
} from '../front/measures.ts';
import { boundsOf, paretoFront, type Vector } from '../front/pareto.ts';
import { parametersAt } from '../run/sweep.ts';
import { Gathering } from './draw.ts';
import type { Candidate, Position, SearchSpace } from './search-space.ts';

/** A design with its results. */
export interface Observation extends Judged {
  readonly coordinates: readonly number[];
}

interface Placed {
  readonly position: Position;
  /** The logarithms of its objectives. */
  readonly vector: Vector;
}

interface Forecast extends Placed {
  readonly candidate: Candidate;
  readonly isFeasible: boolean;
}

/** Besides the front, the model learns from this many of the latest designs. */
const MOST_LEARNT = 2000;
const GENERATIONS = 4;
const FEWEST_CHILDREN = 300;
const CHILDREN_PER_CHOICE = 3;
/** A front that spans less than about 10% in an objective is scaled as if it spanned that. */
const LEAST_EXTENT = 0.1;
/** Outweighs any gain, so that a design that is forecast to break a constraint comes after all that are not. */
const BREACH = 1000;

function forecaster(space: SearchSpace, learnt: readonly Observation[], random: Random): (design: Candidate) => Judged {
  const { axes, search } = space.plan;
  const ranksOf = featuresOn(axes);
  // Area sums up how much hardware a design has, which no one axis does.
  const featuresOf = (coordinates: readonly number[], area: number): Features => [...ranksOf(coordinates), area];
  const rows = learnt.map(({ coordinates, measures }) => featuresOf(coordinates, measures.area));
  const modelOf = (name: Objective): ((features: Features) => number) => {
    const targets = learnt.map(({ measures }) => logarithmOf(measures[name]));
    const model = fitModel(rows, targets, random);
    return (features) => Math.exp(model(features));
  };
  const cyclesOf = modelOf('cycles');
  const energyOf = needsEnergy([...search.objectives, ...measuresIn(space.constraints)])
    ? modelOf('energy')
    : () => NaN;
  const baselineCycles = learnt[0].measures.cycles * learnt[0].measures.speedup;
  return ({ coordinates, area, base, machine }) => {
    const features = featuresOf(coordinates, area);
    const forecast = { area, cycles: cyclesOf(features), energy: energyOf(features) };
    return { base, machine, measures: measuresFrom(forecast, machine, baselineCycles) };
  };
}

/** Takes the forecast that is furthest ahead of the front, adds it to the front, and so on, so that choices spread. */
function mostPromising(forecasts: readonly Forecast[], front: readonly Placed[], count: number): Candidate[] {
  const { least, most } = boundsOf(front.map(({ vector }) => vector));
  const extents = most.map((worst, objective) => Math.max(worst - least[objective], LEAST_EXTENT));
  const leads = forecasts.map(() => Infinity);
  const addToFront = (member: Vector): void => {
    for (let at = 0; at < forecasts.length; at++) {
      const { vector, isFeasible } = forecasts[at];
      let lead = -Infinity;
      for (let objective = 0; objective < member.length; objective++)
        lead = Math.max(lead, (member[objective] - vector[objective]) / extents[objective]);
      leads[at] = Math.min(leads[at], isFeasible ? lead : lead - BREACH);
    }
  };
  for (const { vector } of front) addToFront(vector);
  return Array.from({ length: Math.min(count, forecasts.length) }, () => {
    const best = leads.reduce((leader, lead, at) => (lead > leads[leader] ? at : leader), 0);
    if (forecasts[best].isFeasible) addToFront(forecasts[best].vector);
    leads[best] = -Infinity;
    return forecasts[best].candidate;
  });
}

/** At most `count` new designs. There must be some observation. */
export function guidedDesigns(
  space: SearchSpace,
  taken: ReadonlySet<string>,
  observed: readonly Observation[],
  count: number,
  random: Random,
): Candidate[] {
  const { axes, search } = space.plan;
  const feasible = observed.filter((design) => meetsAll(space.constraints, design));
  // Until some design meets the constraints, what they limit is an objective too.
  const isSeeking = feasible.length === 0;
  const limited = isSeeking ? measuresIn(space.constraints).map((name) => objectiveBehind[name]) : [];
  const objectives = [...new Set([...search.objectives, ...limited])];
  const placeOf = ({ measures }: Judged): Vector => vectorOf(measures, objectives).map(logarithmOf);
  const leaders = paretoFront(isSeeking ? observed : feasible, placeOf);
  const front = leaders.map((design) => ({
    position: space.positionOf(parametersAt(axes, design.coordinates)),
    vector: placeOf(design),
  }));
  const forecastOf = forecaster(space, [...new Set([...leaders, ...observed.slice(-MOST_LEARNT)])], random);

  const gathering = new Gathering(space, taken);
  const forecasts: Forecast[] = [];
  const children = Math.max(FEWEST_CHILDREN, CHILDREN_PER_CHOICE * count);
  for (let child = 0; child < children; child++) gathering.offer(space.anywhere(random));
  let parents: readonly Placed[] = front;
  for (let generation = 0; generation < GENERATIONS; generation++) {
    for (let child = 0; child < children; child++)
      gathering.offer(space.near(parents[random.integer(0, parents.length - 1)].position, random));
    for (const candidate of gathering.found.slice(forecasts.length)) {
      const forecast = forecastOf(candidate);
      const isFeasible = meetsAll(space.constraints, forecast);
      forecasts.push({ candidate, position: candidate.position, vector: placeOf(forecast), isFeasible });
    }
    const hopeful = forecasts.filter(({ isFeasible }) => isFeasible || isSeeking);
    parents = [...front, ...paretoFront(hopeful, ({ vector }) => vector)];
  }
  return mostPromising(isSeeking ? forecasts.map((each) => ({ ...each, isFeasible: true })) : forecasts, front, count);
}
