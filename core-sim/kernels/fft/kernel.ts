import { count, seed, typeOf } from '../common-parameters.ts';
import { elementBytes, isFloat, toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';
import { fourierTransform } from './reference.ts';
import { lastFrequencies, twiddledStages, twiddleFactors } from './tables.ts';

/** Leaves room for a butterfly's sum of four, times a factor, in 32 bits. */
const LARGEST_SAMPLE = 2 ** 13 - 1;

/** With 15 bits of fraction, 1 does not quite fit. */
const toFixedPoint = (factor: number): number => Math.min(2 ** 15 - 1, Math.round(factor * 2 ** 15));

/** Each halving may round by half a unit, and the products add a few more. */
const fixedPointTolerance = (n: number): number => 3 + Math.log2(n) / 2;

export const fft = defineKernel({
  name: 'fft',
  description: 'A complex fast Fourier transform in radix 4, with real and imaginary parts in separate arrays.',
  parameters: {
    n: { ...count('points', 1024, 'Length of the transform.', 65536), min: 2, powerOfTwo: true },
    type: {
      ...typeOf('float32', 'float64', 'int16'),
      meaning: 'The type of the elements. int16 is fixed point, and gives the spectrum divided by n.',
    },
    seed,
  },
  variants: standardVariants,

  layout({ n, type }) {
    const stages = twiddledStages(n);
    return {
      inputs: {
        signal: { type, shape: [2, n] },
        twiddles: { type, shape: [stages, 3, 2, n / 4], isTable: true },
        places: { type: 'uint32', shape: [4 ** stages], isTable: true },
      },
      outputs: {
        spectrum: { type, shape: [2, n], tolerance: isFloat(type) ? toleranceOfSum(type, n) : fixedPointTolerance(n) },
      },
      // The customary count, which is that of radix 2.
      operations: 5 * n * Math.log2(n),
      constants: { TWIDDLED_STAGES: stages, LAST_RADIX: n / 4 ** stages, LMUL: 2 },
    };
  },

  problem({ n, type }, random) {
    const isFixed = !isFloat(type);
    const [real, imaginary] = [n, n].map((length) =>
      Array.from(isFixed ? random.integers(-LARGEST_SAMPLE, LARGEST_SAMPLE, length) : random.elements(type, length)),
    );
    const twiddles = isFixed ? twiddleFactors(n).map(toFixedPoint) : twiddleFactors(n);
    const places = lastFrequencies(n).map((frequency) => frequency * elementBytes(type));
    return {
      inputs: { signal: [...real, ...imaginary], twiddles, places },
      reference: () => ({
        spectrum: fourierTransform([real, imaginary])
          .flat()
          .map((part) => (isFixed ? part / n : part)),
      }),
    };
  },
});
