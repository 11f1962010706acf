export interface Layer {
  readonly height: number;
  readonly width: number;
  readonly inChannels: number;
  readonly outChannels: number;
}

export const FILTER_SIDE = 3;
export const FILTER_TAPS = FILTER_SIDE ** 2;

/**
 * Direct convolution as neural networks define it: filters are not flipped, and the image has zeros around it. The
 * image is [inChannels][height][width], and the filters are [outChannels][inChannels][3][3].
 */
export function convolve(image: ArrayLike<number>, filters: ArrayLike<number>, layer: Layer): Float64Array {
  const { height, width, inChannels, outChannels } = layer;
  const output = new Float64Array(outChannels * height * width);
  const addTap = (from: number, to: number, dy: number, dx: number, weight: number): void => {
    for (let y = Math.max(0, -dy); y < Math.min(height, height - dy); y++) {
      for (let x = Math.max(0, -dx); x < Math.min(width, width - dx); x++) {
        output[(to * height + y) * width + x] += weight * image[(from * height + y + dy) * width + x + dx];
      }
    }
  };
  let tap = 0;
  for (let to = 0; to < outChannels; to++) {
    for (let from = 0; from < inChannels; from++) {
      for (const dy of [-1, 0, 1]) for (const dx of [-1, 0, 1]) addTap(from, to, dy, dx, filters[tap++]);
    }
  }
  return output;
}
