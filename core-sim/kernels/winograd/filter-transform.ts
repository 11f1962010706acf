import { multiplyMatrices } from '../matrices.ts';

export const FILTER_SIDE = 3;
export const FILTER_TAPS = FILTER_SIDE ** 2;

/** The elements of a transformed 4 by 4 tile. */
export const POINTS = 16;

// G has halves in it. Twice G keeps integers whole, and makes every result four times too large.
const TWICE_G = [2, 0, 0, 1, 1, 1, 1, -1, 1, 0, 0, 2];
const TWICE_G_TRANSPOSED = [2, 1, 1, 0, 0, 1, -1, 0, 0, 1, 1, 2];

/** `scale` times G g Gt for each 3 by 3 filter g, as 16 matrices: one for each point of the tile. */
export function transformFilters(filters: ArrayLike<number>, scale: number): Float64Array {
  const taps = Float64Array.from(filters);
  const count = taps.length / FILTER_TAPS;
  const transformed = new Float64Array(POINTS * count);
  for (let filter = 0; filter < count; filter++) {
    const g = taps.subarray(filter * FILTER_TAPS, (filter + 1) * FILTER_TAPS);
    const tile = multiplyMatrices(multiplyMatrices(TWICE_G, g, FILTER_SIDE), TWICE_G_TRANSPOSED, FILTER_SIDE);
    tile.forEach((value, point) => (transformed[point * count + filter] = (value / 4) * scale));
  }
  return transformed;
}
