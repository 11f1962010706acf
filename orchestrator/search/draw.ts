// Finds allowed designs without simulating any, even where they are a tiny part of the space.
import { Random } from '../../core-sim/kernels/random.ts';
import { spreadOf } from '../front/boosted-trees.ts';
import { sampleOf } from '../front/sample.ts';
import type { Candidate, Position, SearchSpace } from './search-space.ts';

const TRIES_PER_DESIGN = 50;
const FEWEST_TRIES = 2000;
/** A space up to this size is looked through whole before a search gives up on it. */
export const SMALL_SPACE = 50_000;
const MOST_ROWS_TRIED = 32;
const DESCENTS = 4;

/** Gathers allowed designs that are new. */
export class Gathering {
  readonly found: Candidate[] = [];
  private readonly space: SearchSpace;
  private readonly taken: ReadonlySet<string>;
  private readonly keys = new Set<string>();

  /** `taken` holds the keys of the designs that the sweep has. */
  constructor(space: SearchSpace, taken: ReadonlySet<string>) {
    this.space = space;
    this.taken = taken;
  }

  offer(position: Position): void {
    const candidate = this.space.at(position);
    if (!candidate?.isAllowed || this.taken.has(candidate.key) || this.keys.has(candidate.key)) return;
    this.keys.add(candidate.key);
    this.found.push(candidate);
  }

  /** Offers positions until it holds `count` designs, or has tried for long enough. */
  fill(count: number, next: () => Position): void {
    const tries = Math.max(FEWEST_TRIES, TRIES_PER_DESIGN * count);
    for (let tried = 0; tried < tries && this.found.length < count; tried++) this.offer(next());
  }
}

/** Changes one dimension at a time for as long as that saves area. */
function descend(space: SearchSpace, start: Candidate): Candidate {
  let least = start;
  for (let before; before !== least;) {
    before = least;
    for (const [dimension, rows] of space.dimensions.entries()) {
      for (const row of spreadOf([...rows.keys()], MOST_ROWS_TRIED)) {
        const other = space.at(least.position.with(dimension, row));
        if (other && other.area < least.area && (other.isAllowed || !least.isAllowed)) least = other;
      }
    }
  }
  return least;
}

/** Designs that no one change makes smaller, the smallest first. They may not be allowed. No seed affects them. */
export function smallDesigns(space: SearchSpace): Candidate[] {
  const random = new Random(0);
  const starts = [space.at(space.dimensions.map(() => 0))].filter((start) => start !== undefined);
  for (let tried = 0; tried < FEWEST_TRIES && starts.length < DESCENTS; tried++) {
    const start = space.at(space.anywhere(random));
    if (start) starts.push(start);
  }
  return starts.map((start) => descend(space, start)).sort((left, right) => left.area - right.area);
}

/**
 * At most `count` new designs, drawn evenly. Where too few draws are allowed, a small space is looked through, and a
 * large one is walked from its small designs and from those that are `known`.
 */
export function drawDesigns(
  space: SearchSpace,
  taken: ReadonlySet<string>,
  count: number,
  random: Random,
  known: () => readonly Position[] = () => [],
): Candidate[] {
  const gathering = new Gathering(space, taken);
  const { found } = gathering;
  gathering.fill(count, () => space.anywhere(random));
  if (found.length === count) return found;
  if (space.size <= SMALL_SPACE) {
    for (const position of space.everywhere()) gathering.offer(position);
    return sampleOf(found, count, random);
  }
  const small = smallDesigns(space).map(({ position }) => position);
  for (const position of small) gathering.offer(position);
  const starts = [...small, ...known()];
  if (starts.length + found.length === 0) return [];
  gathering.fill(count, () => {
    const from = random.integer(0, starts.length + found.length - 1);
    return space.near(starts[from] ?? found[from - starts.length].position, random);
  });
  return found.slice(0, count);
}
