import { lmul, seed } from '../common-parameters.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';
import { drawFrame, movingScene, pixelAt } from './frames.ts';
import { estimateMotion } from './reference.ts';

const pixels = { type: 'integer', min: 1, unit: 'pixels' } as const;

/** The SAD of a larger block would not fit the 16 bits that the vector variant sums in. */
const LARGEST_BLOCK = 16;

const wholeBlocks = (length: number, block: number): number => Math.ceil(length / block) * block;

export const sad = defineKernel({
  name: 'sad',
  description: 'Full-search block motion estimation on 8-bit frames, by the sum of absolute differences.',
  parameters: {
    width: { ...pixels, default: 64, max: 4096, meaning: 'Width of a frame.' },
    height: { ...pixels, default: 32, max: 4096, meaning: 'Height of a frame.' },
    block: { ...pixels, default: 8, max: LARGEST_BLOCK, meaning: 'Side of the square blocks that are matched.' },
    range: { ...pixels, default: 8, min: 0, max: 64, meaning: 'How far the search goes in each direction.' },
    lmul: { ...lmul, default: 8 },
    seed,
  },
  variants: standardVariants,

  layout({ width, height, block, range }) {
    const [columns, rows] = [wholeBlocks(width, block), wholeBlocks(height, block)];
    return {
      inputs: {
        current: { type: 'uint8', shape: [rows, columns] },
        previous: { type: 'uint8', shape: [rows + 2 * range, columns + 2 * range] },
      },
      outputs: { matches: { type: 'int32', shape: [rows / block, columns / block, 3] } },
      // A subtraction, a magnitude and an addition for each pixel of each candidate.
      operations: 3 * rows * columns * (2 * range + 1) ** 2,
      constants: {
        BLOCKS_ACROSS: columns / block,
        BLOCKS_DOWN: rows / block,
        CURRENT_PITCH: columns,
        PREVIOUS_PITCH: columns + 2 * range,
        SPAN: 2 * range + 1,
      },
    };
  },

  problem({ width, height, block, range }, random) {
    const [previous, current] = movingScene(width, height, range, random);
    // As in an encoder, frames are stored with their edges repeated: out to whole blocks, and then by the range.
    const [columns, rows] = [wholeBlocks(width, block), wholeBlocks(height, block)];
    const bordered = drawFrame(columns + 2 * range, rows + 2 * range, (x, y) =>
      pixelAt(previous, x - range, y - range),
    );
    return {
      inputs: { current: drawFrame(columns, rows, (x, y) => pixelAt(current, x, y)).pixels, previous: bordered.pixels },
      reference: () => ({ matches: estimateMotion(previous, current, { block, range }) }),
    };
  },
});
