import type { SearchOutline } from '../search/search-plan.ts';
import { formatCount } from '../terminal/format.ts';

/** Past 2^53, a count is no longer exact. */
export function formatSpace(space: number): string {
  return Number.isSafeInteger(space) ? formatCount(space) : `about ${space.toExponential(1)}`;
}

/** Such as "guided with seed 1, minimising cycles, area, with area < 500". */
export function describeSearch({ method, seed, objectives, constraints }: SearchOutline): string {
  const limits = constraints.length > 0 ? `, with ${constraints.join(' and ')}` : '';
  return `${method} with seed ${seed}, minimising ${objectives.join(', ')}${limits}`;
}
