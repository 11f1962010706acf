import { count, lmul, seed, typeOf } from '../common-parameters.ts';
import { sumType, toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { multiplyMatrices } from '../matrices.ts';
import { standardVariants } from '../variants.ts';

export const dot = defineKernel({
  name: 'dot',
  description: 'The dot product of two vectors. Products of int8 are summed in int32.',
  parameters: {
    n: count('elements', 16384, 'Length of the vectors.'),
    type: typeOf('int32', 'int8', 'float32', 'float64'),
    lmul: { ...lmul, default: 8 },
    seed,
  },
  variants: standardVariants,

  layout: ({ n, type }) => ({
    inputs: { vector_x: { type, shape: [n] }, vector_y: { type, shape: [n] } },
    outputs: { result: { type: sumType(type), shape: [1], tolerance: toleranceOfSum(type, n) } },
    operations: 2 * n,
  }),

  problem({ n, type }, random) {
    const [x, y] = [random.elements(type, n), random.elements(type, n)];
    return { inputs: { vector_x: x, vector_y: y }, reference: () => ({ result: multiplyMatrices(x, y, n) }) };
  },
});
