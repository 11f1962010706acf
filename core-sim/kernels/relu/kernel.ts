import { count, lmul, seed, typeOf } from '../common-parameters.ts';
import { isFloat } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';

/** A leaky ReLU's slope below zero is 1/8, which integers reach by a shift. */
const LEAK_BITS = 3;

export const relu = defineKernel({
  name: 'relu',
  description: 'The rectifier: max(x, 0), or max(x, x / 8) if it is leaky.',
  parameters: {
    n: count('elements', 16384, 'Elements of the tensor.'),
    leaky: { type: 'switch', default: false, meaning: 'Negative inputs give an eighth. Integers round it down.' },
    type: typeOf('int32', 'int8', 'float32'),
    lmul: { ...lmul, default: 8 },
    seed,
  },
  variants: standardVariants,

  layout: ({ n, leaky, type }) => ({
    inputs: { input: { type, shape: [n] } },
    outputs: { output: { type, shape: [n] } },
    operations: leaky ? 2 * n : n,
    constants: { LEAK_BITS },
  }),

  problem({ n, leaky, type }, random) {
    const input = random.elements(type, n);
    const leak = (x: number): number => (isFloat(type) ? x / 2 ** LEAK_BITS : Math.floor(x / 2 ** LEAK_BITS));
    const rectify = (x: number): number => (x >= 0 ? x : leaky ? leak(x) : 0);
    return { inputs: { input }, reference: () => ({ output: Float64Array.from(input, rectify) }) };
  },
});
