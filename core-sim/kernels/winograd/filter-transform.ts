import { multiplyByColumns } from '../matrices.ts';

export const FILTER_SIDE = 3;
export const FILTER_TAPS = FILTER_SIDE ** 2;

/** The elements of a transformed 4 by 4 tile. */
export const POINTS = 16;

// G has halves in it. Twice G keeps integers whole, and makes every result four times too large.
const TWICE_G = [
  [2, 0, 0],
  [1, 1, 1],
  [1, -1, 1],
  [0, 0, 2],
];

/** `scale` times G g Gt for each 3 by 3 filter g, as 16 matrices: one for each point of the tile. */
export function transformFilters(filters: ArrayLike<number>, scale: number): Float64Array {
  // G g Gt is linear in g: a point weighs each tap by the product of two entries of G.
  const weights = TWICE_G.flatMap((down) =>
    TWICE_G.flatMap((across) => down.flatMap((left) => across.map((right) => (left * right * scale) / 4))),
  );
  return multiplyByColumns(weights, FILTER_TAPS, filters.length / FILTER_TAPS, (filter, taps) => {
    for (let tap = 0; tap < FILTER_TAPS; tap++) taps[tap] = filters[filter * FILTER_TAPS + tap];
  });
}
