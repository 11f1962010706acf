import { lmul, seed } from '../common-parameters.ts';
import { isFloat, toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';
import { POINTS, transformFilters } from './filter-transform.ts';
import { convolve, FILTER_TAPS, type Layer } from './reference.ts';

const pixels = { type: 'integer', min: 1, max: 4096, unit: 'pixels' } as const;
const channels = { type: 'integer', default: 16, min: 1, max: 1024, unit: 'channels' } as const;

/** Integer filters are scaled by 4 to keep them whole, and the kernel shifts its results back. */
const SCALE_BITS = 2;

const tilesIn = (length: number): number => Math.ceil(length / 2);

/** The image is stored with a border of zeros: one pixel wide, or two where that completes a tile. */
const bordered = (length: number): number => 2 * tilesIn(length) + 2;

function addBorder(image: ArrayLike<number>, { height, width, inChannels }: Layer): Float64Array {
  const [rows, columns] = [bordered(height), bordered(width)];
  const stored = new Float64Array(inChannels * rows * columns);
  let pixel = 0;
  for (let channel = 0; channel < inChannels; channel++) {
    for (let y = 1; y <= height; y++) {
      for (let x = 1; x <= width; x++) stored[(channel * rows + y) * columns + x] = image[pixel++];
    }
  }
  return stored;
}

export const winograd = defineKernel({
  name: 'winograd',
  description: "A 3 by 3 convolution layer by Winograd's F(2x2, 3x3), with the filters already transformed.",
  parameters: {
    width: { ...pixels, default: 64, meaning: 'Width of the input and of the output.' },
    height: { ...pixels, default: 16, meaning: 'Height of the input and of the output.' },
    inChannels: { ...channels, meaning: 'Channels of the input.' },
    outChannels: { ...channels, meaning: 'Channels of the output.' },
    type: { type: 'choice', choices: ['int32', 'float32'], default: 'int32', meaning: 'The type of the elements.' },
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
      inputs: { image: addBorder(image, layer), filters: transformFilters(filters, scale) },
      reference: () => ({ output: convolve(image, filters, layer) }),
    };
  },
});
