import { count, lmul, seed, typeOf } from '../common-parameters.ts';
import { convertElements, toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';

const EPSILON = 1e-5;

/** Gamma, beta, the mean and the variance. */
const STATISTICS = 4;

/** Its few roundings work on values of up to about 4. */
const TOLERANCE_TERMS = 4;

export const batchnorm = defineKernel({
  name: 'batchnorm',
  description: 'Batch normalisation at inference: gamma * (x - mean) / sqrt(variance + epsilon) + beta, by channel.',
  parameters: {
    channels: count('channels', 16, 'Channels of the tensor.', 65536),
    n: count('elements', 1024, 'Elements in each channel.'),
    type: typeOf('float32', 'float64'),
    lmul: { ...lmul, default: 8 },
    seed,
  },
  variants: standardVariants,

  layout: ({ channels, n, type }) => ({
    inputs: {
      input: { type, shape: [channels, n] },
      statistics: { type, shape: [channels, STATISTICS] },
      epsilon: { type, shape: [1] },
    },
    outputs: { output: { type, shape: [channels, n], tolerance: toleranceOfSum(type, TOLERANCE_TERMS) } },
    operations: 2 * channels * n,
  }),

  problem({ channels, n, type }, random) {
    const input = random.elements(type, channels * n);
    const drawn = random.elements(type, channels * STATISTICS);
    const withVariances = Float64Array.from(drawn, (x, at) => (at % STATISTICS === STATISTICS - 1 ? 1 + x / 2 : x));
    const statistics = Array.from(convertElements(type, withVariances));
    const normalise = (x: number, index: number): number => {
      const first = Math.floor(index / n) * STATISTICS;
      const [gamma, beta, mean, variance] = statistics.slice(first, first + STATISTICS);
      return (gamma * (x - mean)) / Math.sqrt(variance + EPSILON) + beta;
    };
    return {
      inputs: { input, statistics, epsilon: [EPSILON] },
      reference: () => ({ output: Float64Array.from(input, normalise) }),
    };
  },
});
