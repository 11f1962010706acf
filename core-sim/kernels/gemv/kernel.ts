import { count, lmul, seed, typeOf } from '../common-parameters.ts';
import { toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { multiplyMatrices } from '../matrices.ts';
import { standardVariants } from '../variants.ts';

export const gemv = defineKernel({
  name: 'gemv',
  description: 'A dense matrix times a vector: y = A (m by n, row-major) times x.',
  parameters: {
    m: { ...count('elements', 256, 'Rows of A. The same as n unless given.', 65536), defaultsTo: 'n' },
    n: count('elements', 256, 'Columns of A. Given alone, it makes A square.', 65536),
    type: typeOf('int32', 'float32', 'float64'),
    lmul,
    seed,
  },
  variants: standardVariants,

  layout: ({ m, n, type }) => ({
    inputs: { matrix: { type, shape: [m, n] }, vector_x: { type, shape: [n] } },
    outputs: { vector_y: { type, shape: [m], tolerance: toleranceOfSum(type, n) } },
    operations: 2 * m * n,
  }),

  problem({ m, n, type }, random) {
    const [matrix, x] = [random.elements(type, m * n), random.elements(type, n)];
    return { inputs: { matrix, vector_x: x }, reference: () => ({ vector_y: multiplyMatrices(matrix, x, n) }) };
  },
});
