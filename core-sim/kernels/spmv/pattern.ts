import type { Random } from '../random.ts';

/** Where a matrix is not zero, in compressed sparse rows. */
export interface Pattern {
  /** For each row, its first position in `indices`, and then their count. */
  readonly starts: readonly number[];
  /** Columns, rising within each row. */
  readonly indices: readonly number[];
}

/** Floyd's sampling, which takes one draw for each column that it chooses. */
function chooseColumns(count: number, columns: number, random: Random): number[] {
  const chosen = new Set<number>();
  for (let last = columns - count; last < columns; last++) {
    const column = random.integer(0, last);
    chosen.add(chosen.has(column) ? last : column);
  }
  return [...chosen].sort((left, right) => left - right);
}

/** Rows vary from empty to twice `mean`. What one gains the next loses, so the total does not depend on the seed. */
export function randomPattern(rows: number, columns: number, mean: number, random: Random): Pattern {
  const spread = Math.min(mean, columns - mean);
  const [starts, indices]: number[][] = [[0], []];
  let extra = 0;
  for (let row = 0; row < rows; row++) {
    if (row % 2 === 1) extra = -extra;
    else extra = row + 1 < rows ? random.integer(-spread, spread) : 0;
    for (const column of chooseColumns(mean + extra, columns, random)) indices.push(column);
    starts.push(indices.length);
  }
  return { starts, indices };
}
