import { count, lmul, seed, typeOf } from '../common-parameters.ts';
import { addBorder, borderFor, convolve, layerParameters } from '../convolution.ts';
import { elementBytes, sumType, toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';

/** im2col unfolds as many whole rows at a time as give about this many outputs. */
const BAND_OUTPUTS = 1024;

export const conv2d = defineKernel({
  name: 'conv2d',
  description: 'A convolution layer with stride 1 and a border of zeros. By default, the layer that winograd computes.',
  parameters: {
    ...layerParameters,
    filter: count('pixels', 3, 'Side of the square filters.', 7),
    method: {
      type: 'choice',
      choices: ['direct', 'im2col'],
      default: 'direct',
      meaning: 'Whether to read the image where it lies, or first copy it out to a matrix with longer rows.',
    },
    type: typeOf('int32', 'int8', 'float32', 'int16', 'int4'),
    lmul,
    seed,
  },
  variants: standardVariants,

  layout({ width, height, inChannels, outChannels, filter, method, type }) {
    const taps = inChannels * filter ** 2;
    const bandRows = method === 'direct' ? 1 : Math.min(height, Math.ceil(BAND_OUTPUTS / width));
    return {
      inputs: {
        image: { type, shape: [inChannels, height + filter - 1, width + filter - 1] },
        filters: { type, shape: [outChannels, inChannels, filter, filter] },
      },
      outputs: {
        output: { type: sumType(type), shape: [outChannels, height, width], tolerance: toleranceOfSum(type, taps) },
      },
      operations: 2 * taps * outChannels * height * width,
      scratchBytes: method === 'direct' ? 0 : taps * bandRows * width * elementBytes(type),
      constants: { BAND_ROWS: bandRows },
    };
  },

  problem(layer, random) {
    const { width, height, inChannels, outChannels, filter, type } = layer;
    const image = random.elements(type, inChannels * height * width);
    const filters = random.elements(type, outChannels * inChannels * filter ** 2);
    return {
      inputs: { image: addBorder(image, layer, borderFor(filter), [height + filter - 1, width + filter - 1]), filters },
      reference: () => ({ output: convolve(image, filters, layer, filter) }),
    };
  },
});
