// The shape of LeNet-5, and inference by its plain definition.
import { convolve } from '../convolution.ts';
import { type ElementType, isFloat } from '../element-types.ts';
import { multiplyMatrices } from '../matrices.ts';
import { maxPool } from '../pooling.ts';

export const IMAGE_SIDE = 32;
export const FILTER_SIDE = 5;
export const CLASSES = 10;

/** Integer activations are shifted right by this, which keeps them near the size of the pixels. */
export const SCALE_BITS = 9;

/** `side` is that of a convolution's input, and `inputs` counts what one output sums. */
export const convolutions = [
  { side: IMAGE_SIDE, inChannels: 1, outChannels: 6, inputs: 25 },
  { side: 14, inChannels: 6, outChannels: 16, inputs: 150 },
];

export const denseLayers = [
  { inputs: 400, outputs: 120 },
  { inputs: 120, outputs: 84 },
  { inputs: 84, outputs: CLASSES },
];

/** For each layer in turn. A convolution's are [output][input] and a dense layer's [input][output]. */
export interface Weights {
  readonly factors: readonly number[];
  readonly biases: readonly number[];
}

export function classify(image: ArrayLike<number>, weights: readonly Weights[], type: ElementType): Float64Array {
  const activate = (x: number): number => (isFloat(type) ? Math.max(x, 0) : Math.max(x, 0) >> SCALE_BITS);
  let values: Float64Array = Float64Array.from(image);
  for (const [index, { side, ...channels }] of convolutions.entries()) {
    const { factors, biases } = weights[index];
    const mapSide = side - FILTER_SIDE + 1;
    const maps = convolve(values, factors, { width: side, height: side, ...channels }, FILTER_SIDE, 'valid');
    const active = maps.map((x, at) => activate(x + biases[Math.floor(at / mapSide ** 2)]));
    const [height, width] = [mapSide / 2, mapSide / 2];
    values = maxPool(active, { channels: channels.outChannels, height, width, window: 2, stride: 2 });
  }
  for (const [index, { inputs }] of denseLayers.entries()) {
    const { factors, biases } = weights[convolutions.length + index];
    const sums = multiplyMatrices(values, factors, inputs).map((x, at) => x + biases[at]);
    values = index + 1 < denseLayers.length ? sums.map(activate) : sums;
  }
  return values;
}
