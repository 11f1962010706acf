// What the kernels of convolution layers share. Images are [channel][row][column].
import { count } from './common-parameters.ts';
import { multiplyByColumns } from './matrices.ts';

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
  layer: Layer,
  side: number,
  padding: 'same' | 'valid' = 'same',
): Float64Array {
  const { height, width, inChannels } = layer;
  const [border, lost] = padding === 'same' ? [borderFor(side), 0] : [0, side - 1];
  const [rows, columns] = [height - lost, width - lost];
  const pitch = columns + side - 1;
  const planeSize = (rows + side - 1) * pitch;
  const bordered = addBorder(image, layer, border, [rows + side - 1, pitch]);
  // Where each weight of a filter falls, from the filter's first.
  const offsets = Int32Array.from({ length: inChannels * side * side }, (_, tap) => {
    const [channel, within] = [Math.floor(tap / side ** 2), tap % side ** 2];
    return channel * planeSize + Math.floor(within / side) * pitch + (within % side);
  });
  return multiplyByColumns(filters, offsets.length, rows * columns, (pixel, window) => {
    const corner = Math.floor(pixel / columns) * pitch + (pixel % columns);
    for (let tap = 0; tap < offsets.length; tap++) window[tap] = bordered[corner + offsets[tap]];
  });
}
