import type { Random } from '../../core-sim/kernels/random.ts';

/** At most `count` of the items, in a random order. Even steps would fall in with the pattern of a grid. */
export function sampleOf<Item>(items: readonly Item[], count: number, random: Random): Item[] {
  const shuffled = [...items];
  for (let at = 0; at < Math.min(count, items.length); at++) {
    const other = random.integer(at, items.length - 1);
    [shuffled[at], shuffled[other]] = [shuffled[other], shuffled[at]];
  }
  return shuffled.slice(0, count);
}
