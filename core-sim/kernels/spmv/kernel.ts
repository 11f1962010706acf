import { count, lmul, seed, typeOf } from '../common-parameters.ts';
import { toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';
import { randomPattern } from './pattern.ts';

export const spmv = defineKernel({
  name: 'spmv',
  description: 'A sparse matrix (m by n, in compressed sparse rows) times a dense vector.',
  parameters: {
    m: { ...count('elements', 512, 'Rows of the matrix. The same as n unless given.', 2 ** 20), defaultsTo: 'n' },
    n: count('elements', 512, 'Columns of the matrix. Given alone, it makes the matrix square.', 2 ** 20),
    perRow: count('elements', 32, 'Mean count of non-zeros in a row, or n if that is less.', 65536),
    type: typeOf('int32', 'float32', 'float64'),
    lmul,
    seed,
  },
  variants: standardVariants,

  layout({ m, n, perRow, type }) {
    const mean = Math.min(perRow, n);
    return {
      inputs: {
        row_starts: { type: 'int32', shape: [m + 1] },
        column_indices: { type: 'int32', shape: [m * mean] },
        values: { type, shape: [m * mean] },
        vector_x: { type, shape: [n] },
      },
      outputs: { vector_y: { type, shape: [m], tolerance: toleranceOfSum(type, 2 * mean) } },
      operations: 2 * m * mean,
    };
  },

  problem({ m, n, perRow, type }, random) {
    const { starts, indices } = randomPattern(m, n, Math.min(perRow, n), random);
    const [values, x] = [random.elements(type, indices.length), random.elements(type, n)];
    const rowTimesX = (row: number): number => {
      let sum = 0;
      for (let at = starts[row]; at < starts[row + 1]; at++) sum += values[at] * x[indices[at]];
      return sum;
    };
    return {
      inputs: { row_starts: starts, column_indices: indices, values, vector_x: x },
      reference: () => ({ vector_y: Float64Array.from({ length: m }, (_, row) => rowTimesX(row)) }),
    };
  },
});
