import { count, lmulUpTo, seed } from '../common-parameters.ts';
import { defineKernel } from '../kernel.ts';
import type { Random } from '../random.ts';
import { standardVariants } from '../variants.ts';
import { LIMB_BITS, limbsOf, THRESHOLDS } from './thresholds.ts';

/** The mask takes v0, which leaves three groups of eight for four vectors. */
const MOST_LMUL = 4;

const thresholdsOf = (limbs: number): number =>
  THRESHOLDS.filter((threshold) => limbsOf(threshold).findLastIndex((limb) => limb > 0) === limbs - 1).length;

/**
 * Uniform draws would hardly ever depend on a low limb or a small threshold, so one in four lies next to a threshold.
 * The code takes the same time for any.
 */
function draw(random: Random): bigint {
  if (random.integer(0, 3) > 0) {
    const limbs = random.integers(0, 2 ** LIMB_BITS - 1, 3);
    return limbs.reduce((value, limb) => (value << BigInt(LIMB_BITS)) | BigInt(limb), 0n);
  }
  const step = BigInt(random.integer(-1, 1)) << BigInt(LIMB_BITS * random.integer(0, 2));
  return BigInt.asUintN(3 * LIMB_BITS, THRESHOLDS[random.integer(0, THRESHOLDS.length - 1)] + step);
}

export const falconSampler = defineKernel({
  name: 'falcon-sampler',
  description: "The Falcon signature's base sampler: counts, in constant time, the 72-bit thresholds above each draw.",
  parameters: {
    n: count('samples', 2048, 'Samples. Their random bits are given.', 2 ** 20),
    lmul: lmulUpTo(MOST_LMUL),
    seed,
  },
  variants: standardVariants,

  layout: ({ n, lmul }) => ({
    inputs: {
      // Three rows of limbs, and one of sign bits.
      draws: { type: 'int32', shape: [4, n] },
      thresholds: { type: 'int32', shape: [THRESHOLDS.length, 4], isTable: true },
    },
    outputs: { samples: { type: 'int32', shape: [n] }, squares: { type: 'int32', shape: [n] } },
    // A comparison and an addition for each threshold, and then the sign and the square.
    operations: (2 * THRESHOLDS.length + 3) * n,
    constants: {
      THREE_LIMB_ROWS: thresholdsOf(3),
      TWO_LIMB_ROWS: thresholdsOf(2),
      ONE_LIMB_ROWS: thresholdsOf(1),
      ROW_BYTES: 16,
      LMUL: Math.min(lmul, MOST_LMUL),
    },
  }),

  problem({ n }, random) {
    const draws = Array.from({ length: n }, () => draw(random));
    const signs = random.integers(0, 1, n);
    const limbs = draws.map(limbsOf);
    return {
      inputs: {
        draws: [...[0, 1, 2].flatMap((limb) => limbs.map((each) => each[limb])), ...signs],
        thresholds: THRESHOLDS.flatMap((threshold) => [...limbsOf(threshold), 0]),
      },
      reference() {
        const sizes = draws.map((value) => THRESHOLDS.filter((threshold) => value < threshold).length);
        return {
          samples: signs.map((sign, at) => sign + (2 * sign - 1) * sizes[at]),
          squares: sizes.map((size) => size ** 2),
        };
      },
    };
  },
});
