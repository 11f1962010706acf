import { count, lmulUpTo, seed } from '../common-parameters.ts';
import { defineKernel } from '../kernel.ts';
import { multiplyMatrices } from '../matrices.ts';
import { standardVariants } from '../variants.ts';

/** They add up to 256. */
const WEIGHTS = { RED_WEIGHT: 77, GREEN_WEIGHT: 151, BLUE_WEIGHT: 28 };

/** Of the 16-bit sums. A segment's three fields of bytes then take two registers each. */
const MOST_LMUL = 4;

export const rgbToGrey = defineKernel({
  name: 'rgb-to-grey',
  description: 'Turns packed 8-bit RGB pixels into grey ones: (77 R + 151 G + 28 B) >> 8.',
  parameters: { n: count('pixels', 16384, 'Pixels of the image.'), lmul: lmulUpTo(MOST_LMUL), seed },
  variants: standardVariants,

  layout: ({ n, lmul }) => ({
    inputs: { colours: { type: 'uint8', shape: [n, 3] } },
    outputs: { greys: { type: 'uint8', shape: [n] } },
    operations: 6 * n,
    constants: { ...WEIGHTS, LMUL: Math.min(lmul, MOST_LMUL) },
  }),

  problem({ n }, random) {
    const colours = random.integers(0, 255, 3 * n);
    const weights = Object.values(WEIGHTS);
    return {
      inputs: { colours },
      reference: () => ({ greys: multiplyMatrices(colours, weights, 3).map((sum) => Math.floor(sum / 256)) }),
    };
  },
});
