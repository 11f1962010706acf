import { count, lmul, seed, typeOf } from '../common-parameters.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';

export const transpose = defineKernel({
  name: 'transpose',
  description: 'Copies a matrix (m by n) to its transpose (n by m), both row-major.',
  parameters: {
    m: { ...count('elements', 128, 'Rows of the input. The same as n unless given.', 65536), defaultsTo: 'n' },
    n: count('elements', 128, 'Columns of the input. Given alone, it makes the matrix square.', 65536),
    type: typeOf('int32', 'int8', 'int16', 'float32', 'float64'),
    lmul: { ...lmul, default: 1, meaning: `${lmul.meaning} A segment store takes 8 / lmul rows.` },
    seed,
  },
  variants: standardVariants,

  layout: ({ m, n, type }) => ({
    inputs: { matrix: { type, shape: [m, n] } },
    outputs: { transposed: { type, shape: [n, m] } },
    operations: 0,
  }),

  problem({ m, n, type }, random) {
    const matrix = random.elements(type, m * n);
    const transposedAt = (index: number): number => matrix[(index % m) * n + Math.floor(index / m)];
    return {
      inputs: { matrix },
      reference: () => ({ transposed: Float64Array.from(matrix, (_, i) => transposedAt(i)) }),
    };
  },
});
