import { count, lmul, seed, typeOf } from '../common-parameters.ts';
import { defineKernel } from '../kernel.ts';
import { maxPool, pooledFrom } from '../pooling.ts';
import { standardVariants } from '../variants.ts';

export const maxpool = defineKernel({
  name: 'maxpool',
  description: 'The greatest pixel in each square window of an image.',
  parameters: {
    width: count('pixels', 64, 'Width of the output. The input is as large as its windows need.', 4096),
    height: count('pixels', 16, 'Height of the output.', 4096),
    channels: count('channels', 8, 'Channels of the image.', 1024),
    window: count('pixels', 2, 'Side of a window.', 8),
    stride: {
      ...count('pixels', 2, 'From one window to the next. The same as window unless given.', 8),
      defaultsTo: 'window',
    },
    type: typeOf('int32', 'int8', 'float32'),
    lmul,
    seed,
  },
  variants: standardVariants,

  layout(pooling) {
    const { channels, height, width, window, type } = pooling;
    return {
      inputs: { image: { type, shape: pooledFrom(pooling) } },
      outputs: { output: { type, shape: [channels, height, width] } },
      operations: channels * height * width * (window ** 2 - 1),
    };
  },

  problem(pooling, random) {
    const [channels, rows, columns] = pooledFrom(pooling);
    const image = random.elements(pooling.type, channels * rows * columns);
    return { inputs: { image }, reference: () => ({ output: maxPool(image, pooling) }) };
  },
});
