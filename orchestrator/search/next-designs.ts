// A search goes in rounds. Each round's designs follow from the seed and the earlier rounds' results, and nothing else.
import { Random } from '../../core-sim/kernels/random.ts';
import { parametersAt } from '../run/sweep.ts';
import { drawDesigns } from './draw.ts';
import { guidedDesigns, type Observation } from './guided.ts';
import type { Candidate, Position, SearchSpace } from './search-space.ts';

export interface History {
  /** The coordinates of every design so far, in the order in which they were chosen. */
  readonly designs: readonly (readonly number[])[];
  /** Those with results, in the same order. A random search needs none. */
  readonly observed: readonly Observation[];
}

/** A round is a part of all that came before it, so that a large budget takes few rounds. */
const GROWTH = 1 / 6;
const SMALLEST_ROUND = { guided: 16, random: 256 };
const LARGEST_ROUND = 512;
/** With fewer results, there is too little to learn from. */
const FEWEST_OBSERVED = 12;
/** Of a guided round, this part is drawn at random, in case the model is wrong. */
const UNGUIDED = 1 / 8;

/** The next round, which is empty once the budget or the space is used up. A larger budget only adds to the end. */
export function nextDesigns(space: SearchSpace, { designs, observed }: History): Candidate[] {
  const { axes, search } = space.plan;
  const left = search.budget - designs.length;
  if (left <= 0) return [];
  const random = new Random(new Random(search.seed).integer(0, 2 ** 31) + designs.length);
  const taken = new Set(designs.map((coordinates) => coordinates.join()));
  const size = Math.min(Math.max(Math.floor(designs.length * GROWTH), SMALLEST_ROUND[search.method]), LARGEST_ROUND);

  const isGuided = search.method === 'guided' && observed.length >= FEWEST_OBSERVED;
  const guided = isGuided ? guidedDesigns(space, taken, observed, Math.ceil(size * (1 - UNGUIDED)), random) : [];
  for (const { key } of guided) taken.add(key);
  const known = (): Position[] =>
    designs.slice(-LARGEST_ROUND).map((coordinates) => space.positionOf(parametersAt(axes, coordinates)));
  return [...guided, ...drawDesigns(space, taken, size - guided.length, random, known)].slice(0, left);
}
