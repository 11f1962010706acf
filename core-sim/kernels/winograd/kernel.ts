import { lmul, seed, typeOf } from '../common-parameters.ts';
import { addBorder, convolve, layerParameters } from '../convolution.ts';
import { isFloat, toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';
import { FILTER_SIDE, FILTER_TAPS, POINTS, transformFilters } from './filter-transform.ts';

/** Integer filters are scaled by 4 to keep them whole, and the kernel shifts its results back. */
const SCALE_BITS = 2;

const tilesIn = (length: number): number => Math.ceil(length / 2);

/** The image is stored with a border of zeros: one pixel wide, or two where that completes a tile. */
const bordered = (length: number): number => 2 * tilesIn(length) + 2;

export const winograd = defineKernel({
  name: 'winograd',
  description: "A 3 by 3 convolution layer by Winograd's F(2x2, 3x3), with the filters already transformed.",
  parameters: {
    ...layerParameters,
    type: typeOf('int32', 'float32'),
    lmul,
    seed,
  },
  variants: standardVariants,

  layout: ({ width, height, inChannels, outChannels, type }) => ({
    inputs: {
      image: { type, shape: [inChannels, bordered(height), bordered(width)] },
      filters: { type, shape: [POINTS, outChannels, inChannels] },
    },
    outputs: {
      output: { type, shape: [outChannels, height, width], tolerance: toleranceOfSum(type, FILTER_TAPS * inChannels) },
    },
    // Those of direct convolution, so that the two compare.
    operations: 2 * FILTER_TAPS * inChannels * outChannels * height * width,
    constants: {
      POINTS,
      SCALE_BITS,
      TILES_ACROSS: tilesIn(width),
      TILES_DOWN: tilesIn(height),
      IMAGE_WIDTH: bordered(width),
      IMAGE_HEIGHT: bordered(height),
    },
  }),

  problem(layer, random) {
    const { width, height, inChannels, outChannels, type } = layer;
    const image = random.elements(type, inChannels * height * width);
    const filters = random.elements(type, outChannels * inChannels * FILTER_TAPS);
    const scale = isFloat(type) ? 1 : 2 ** SCALE_BITS;
    return {
      inputs: {
        image: addBorder(image, layer, 1, [bordered(height), bordered(width)]),
        filters: transformFilters(filters, scale),
      },
      reference: () => ({ output: convolve(image, filters, layer, FILTER_SIDE) }),
    };
  },
});
