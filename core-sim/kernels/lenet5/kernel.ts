import { count, lmul, seed, typeOf } from '../common-parameters.ts';
import { convertElements, type ElementType, isFloat, toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import type { Random } from '../random.ts';
import { standardVariants } from '../variants.ts';
import {
  CLASSES,
  classify,
  convolutions,
  denseLayers,
  FILTER_SIDE,
  IMAGE_SIDE,
  SCALE_BITS,
  type Weights,
} from './network.ts';

const layers = [...convolutions.map(({ inputs, outChannels }) => ({ inputs, outputs: outChannels })), ...denseLayers];

const MULTIPLY_ADDS =
  convolutions.reduce((sum, layer) => sum + layer.inputs * layer.outChannels * (layer.side - FILTER_SIDE + 1) ** 2, 0) +
  denseLayers.reduce((sum, { inputs, outputs }) => sum + inputs * outputs, 0);

const labelOf = (layer: number): string => `weights_${layer + 1}`;

/** Floating-point weights are scaled as a network's are before training, so that activations stay near 1. */
function randomWeights({ inputs, outputs }: (typeof layers)[number], type: ElementType, random: Random): Weights {
  const scale = isFloat(type) ? Math.sqrt(6 / inputs) : 1;
  const draw = (length: number): number[] => {
    const scaled = Array.from(random.elements(type, length), (x) => x * scale);
    return Array.from(convertElements(type, scaled));
  };
  return { factors: draw(inputs * outputs), biases: draw(outputs) };
}

/** A bias is stored as the weight of one more input, which is always 1. */
function stored({ factors, biases }: Weights, layer: number): number[] {
  if (layer >= convolutions.length) return [...factors, ...biases];
  const { inputs } = layers[layer];
  return biases.flatMap((bias, output) => [...factors.slice(output * inputs, (output + 1) * inputs), bias]);
}

export const lenet5 = defineKernel({
  name: 'lenet5',
  description: 'A whole inference of LeNet-5 on 32 by 32 images, with seeded weights, ReLU and max pooling.',
  parameters: {
    images: count('images', 1, 'Images that are classified, one after another.', 1024),
    type: typeOf('int32', 'float32'),
    lmul,
    seed,
  },
  variants: standardVariants,

  layout: ({ images, type }) => ({
    inputs: {
      pictures: { type, shape: [images, IMAGE_SIDE, IMAGE_SIDE] },
      ...Object.fromEntries(
        layers.map(({ inputs, outputs }, layer) => [labelOf(layer), { type, shape: [(inputs + 1) * outputs] }]),
      ),
    },
    outputs: { scores: { type, shape: [images, CLASSES], tolerance: toleranceOfSum(type, denseLayers[0].inputs) } },
    operations: 2 * MULTIPLY_ADDS * images,
    constants: { IMAGE_SIDE, FILTER_SIDE, CLASSES, SCALE_BITS },
  }),

  problem({ images, type }, random) {
    const weights = layers.map((layer) => randomWeights(layer, type, random));
    const pictures = Array.from({ length: images }, () => Array.from(random.elements(type, IMAGE_SIDE ** 2)));
    return {
      inputs: {
        pictures: pictures.flat(),
        ...Object.fromEntries(weights.map((each, layer) => [labelOf(layer), stored(each, layer)])),
      },
      reference: () => ({ scores: pictures.flatMap((picture) => [...classify(picture, weights, type)]) }),
    };
  },
});
