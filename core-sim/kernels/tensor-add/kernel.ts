import { count, lmul, seed, typeOf } from '../common-parameters.ts';
import { convertElements } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';

export const tensorAdd = defineKernel({
  name: 'tensor-add',
  description: 'Adds two tensors element by element, as a residual connection does. Sums of int8 wrap.',
  parameters: {
    n: count('elements', 16384, 'Elements of each tensor.'),
    type: typeOf('int32', 'int8', 'float32'),
    lmul: { ...lmul, default: 8 },
    seed,
  },
  variants: standardVariants,

  layout: ({ n, type }) => ({
    inputs: { tensor_a: { type, shape: [n] }, tensor_b: { type, shape: [n] } },
    outputs: { output: { type, shape: [n] } },
    operations: n,
  }),

  problem({ n, type }, random) {
    const [a, b] = [random.elements(type, n), random.elements(type, n)];
    const sums = (): Float64Array => Float64Array.from(a, (value, i) => value + b[i]);
    return { inputs: { tensor_a: a, tensor_b: b }, reference: () => ({ output: convertElements(type, sums()) }) };
  },
});
