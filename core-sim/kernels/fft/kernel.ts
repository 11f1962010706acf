import { count, seed, typeOf } from '../common-parameters.ts';
import { elementBytes, toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';
import { fourierTransform } from './reference.ts';
import { lastFrequencies, twiddledStages, twiddleFactors } from './tables.ts';

export const fft = defineKernel({
  name: 'fft',
  description: 'A complex fast Fourier transform in radix 4, with real and imaginary parts in separate arrays.',
  parameters: {
    n: { ...count('points', 1024, 'Length of the transform.', 65536), min: 2, powerOfTwo: true },
    type: typeOf('float32', 'float64'),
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
      outputs: { spectrum: { type, shape: [2, n], tolerance: toleranceOfSum(type, n) } },
      // The customary count, which is that of radix 2.
      operations: 5 * n * Math.log2(n),
      constants: { TWIDDLED_STAGES: stages, LAST_RADIX: n / 4 ** stages, LMUL: 2 },
    };
  },

  problem({ n, type }, random) {
    const [real, imaginary] = [n, n].map((length) => Array.from(random.elements(type, length)));
    const places = lastFrequencies(n).map((frequency) => frequency * elementBytes(type));
    return {
      inputs: { signal: [...real, ...imaginary], twiddles: twiddleFactors(n), places },
      reference: () => ({ spectrum: fourierTransform([real, imaginary]).flat() }),
    };
  },
});
