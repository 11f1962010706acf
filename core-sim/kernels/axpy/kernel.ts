import { count, lmul, seed, typeOf } from '../common-parameters.ts';
import { toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';

export const axpy = defineKernel({
  name: 'axpy',
  description: 'A scalar times one vector, plus another: alpha * x + y.',
  parameters: {
    n: count('elements', 16384, 'Length of the vectors.'),
    type: typeOf('int32', 'float32', 'float64'),
    lmul: { ...lmul, default: 8 },
    seed,
  },
  variants: standardVariants,

  layout: ({ n, type }) => ({
    inputs: { alpha: { type, shape: [1] }, vector_x: { type, shape: [n] }, vector_y: { type, shape: [n] } },
    outputs: { result: { type, shape: [n], tolerance: toleranceOfSum(type, 2) } },
    operations: 2 * n,
  }),

  problem({ n, type }, random) {
    const [alpha, x, y] = [1, n, n].map((length) => random.elements(type, length));
    return {
      inputs: { alpha, vector_x: x, vector_y: y },
      reference: () => ({ result: Float64Array.from(x, (value, i) => alpha[0] * value + y[i]) }),
    };
  },
});
