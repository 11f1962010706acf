import { count, lmul, seed } from '../common-parameters.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';

export const memcpy = defineKernel({
  name: 'memcpy',
  description: 'Copies bytes from one aligned buffer to another.',
  parameters: { n: count('bytes', 65536, 'Bytes to copy.'), lmul: { ...lmul, default: 8 }, seed },
  variants: standardVariants,

  layout: ({ n }) => ({
    inputs: { source: { type: 'uint8', shape: [n] } },
    outputs: { destination: { type: 'uint8', shape: [n] } },
    operations: 0,
  }),

  problem({ n }, random) {
    const source = random.integers(0, 255, n);
    return { inputs: { source }, reference: () => ({ destination: source }) };
  },
});
