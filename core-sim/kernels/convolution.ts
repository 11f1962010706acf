// What the kernels of convolution layers share. Images are [channel][row][column].
import { count } from './common-parameters.ts';

export interface Layer {
  /** Of the input. */
  readonly height: number;
  readonly width: number;
  readonly inChannels: number;
  readonly outChannels: number;
}

export const layerParameters = {
  width: count('pixels', 64, 'Width of the input and of the output.', 4096),
  height: count('pixels', 8, 'Height of the input and of the output.', 4096),
  inChannels: count('channels', 16, 'Channels of the input.', 1024),
  outChannels: count('channels', 16, 'Channels of the output.', 1024),
};

/** The zeros above and to the left of an image that a filter of this side keeps at its size. */
export function borderFor(side: number): number {
  return Math.floor((side - 1) / 2);
}

/** The image in planes of `rows` by `columns` zeros, `border` pixels from the top and the left. */
export function addBorder(
  image: ArrayLike<number>,
  { height, width, inChannels }: Layer,
  border: number,
  [rows, columns]: readonly [number, number],
): Float64Array {
  const stored = new Float64Array(inChannels * rows * columns);
  let pixel = 0;
  for (let channel = 0; channel < inChannels; channel++) {
    for (let y = border; y < border + height; y++) {
      for (let x = border; x < border + width; x++) stored[(channel * rows + y) * columns + x] = image[pixel++];
    }
  }
  return stored;
}

/**
 * Direct convolution as neural networks define it: filters are [outChannels][inChannels][side][side], and are not
 * flipped. With `same` padding the image has zeros around it; with `valid`, the output is `side - 1` smaller.
 */
export function convolve(
  image: ArrayLike<number>,
  filters: ArrayLike<number>,
  { height, width, inChannels, outChannels }: Layer,
  side: number,
  padding: 'same' | 'valid' = 'same',
): Float64Array {
  const [border, lost] = padding === 'same' ? [borderFor(side), 0] : [0, side - 1];
  const [rows, columns] = [height - lost, width - lost];
  const output = new Float64Array(outChannels * rows * columns);
  const addTap = (from: number, to: number, dy: number, dx: number, weight: number): void => {
    for (let y = Math.max(0, -dy); y < Math.min(rows, height - dy); y++) {
      for (let x = Math.max(0, -dx); x < Math.min(columns, width - dx); x++) {
        output[(to * rows + y) * columns + x] += weight * image[(from * height + y + dy) * width + x + dx];
      }
    }
  };
  let tap = 0;
  for (let to = 0; to < outChannels; to++) {
    for (let from = 0; from < inChannels; from++) {
      for (let dy = -border; dy < side - border; dy++) {
        for (let dx = -border; dx < side - border; dx++) addTap(from, to, dy, dx, filters[tap++]);
      }
    }
  }
  return output;
}
