import { count, lmul, seed, typeOf } from '../common-parameters.ts';
import { toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';

export const fir = defineKernel({
  name: 'fir',
  description: 'A finite impulse response filter over a block of samples.',
  parameters: {
    n: count('samples', 4096, 'Outputs. The input has taps - 1 earlier samples too.'),
    taps: count('taps', 32, 'Length of the filter.', 4096),
    type: typeOf('int32', 'float32', 'float64'),
    lmul: { ...lmul, default: 8 },
    seed,
  },
  variants: standardVariants,

  layout: ({ n, taps, type }) => ({
    inputs: { samples: { type, shape: [n + taps - 1] }, coefficients: { type, shape: [taps] } },
    outputs: { output: { type, shape: [n], tolerance: toleranceOfSum(type, taps) } },
    operations: 2 * n * taps,
  }),

  problem({ n, taps, type }, random) {
    const samples = random.elements(type, n + taps - 1);
    const response = Array.from(random.elements(type, taps));
    const outputAt = (now: number): number => response.reduce((sum, tap, delay) => sum + tap * samples[now - delay], 0);
    return {
      // As is usual in signal-processing libraries, the coefficients are stored last first.
      inputs: { samples, coefficients: response.toReversed() },
      reference: () => ({ output: Float64Array.from({ length: n }, (_, index) => outputAt(index + taps - 1)) }),
    };
  },
});
