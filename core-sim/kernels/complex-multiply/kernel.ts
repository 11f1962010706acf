import { count, lmulUpTo, seed, typeOf } from '../common-parameters.ts';
import { toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';

/** A segment has two fields. */
const MOST_LMUL = 4;

export const complexMultiply = defineKernel({
  name: 'complex-multiply',
  description: 'Multiplies two vectors of complex numbers element by element. Real and imaginary parts alternate.',
  parameters: {
    n: count('elements', 8192, 'Complex numbers in each vector.'),
    type: typeOf('float32', 'float64'),
    lmul: lmulUpTo(MOST_LMUL),
    seed,
  },
  variants: standardVariants,

  layout: ({ n, type, lmul }) => ({
    inputs: { vector_a: { type, shape: [n, 2] }, vector_b: { type, shape: [n, 2] } },
    outputs: { products: { type, shape: [n, 2], tolerance: toleranceOfSum(type, 2) } },
    operations: 6 * n,
    constants: { LMUL: Math.min(lmul, MOST_LMUL) },
  }),

  problem({ n, type }, random) {
    const [a, b] = [random.elements(type, 2 * n), random.elements(type, 2 * n)];
    const partAt = (at: number): number =>
      at % 2 === 0 ? a[at] * b[at] - a[at + 1] * b[at + 1] : a[at - 1] * b[at] + a[at] * b[at - 1];
    return {
      inputs: { vector_a: a, vector_b: b },
      reference: () => ({ products: Float64Array.from(a, (_, at) => partAt(at)) }),
    };
  },
});
