import { count, lmul, seed } from '../common-parameters.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';

export const strlen = defineKernel({
  name: 'strlen',
  description: 'Finds the zero byte that ends an aligned string.',
  parameters: {
    n: { ...count('bytes', 65536, 'Length of the string, which the code does not know.'), min: 0 },
    lmul: { ...lmul, default: 8 },
    seed,
  },
  variants: standardVariants,

  layout: ({ n }) => ({
    inputs: { string: { type: 'uint8', shape: [n + 1] } },
    outputs: { length: { type: 'int32', shape: [1] } },
    operations: n + 1,
  }),

  problem({ n }, random) {
    const string = random.integers(1, 255, n + 1).fill(0, n);
    return { inputs: { string }, reference: () => ({ length: [string.indexOf(0)] }) };
  },
});
