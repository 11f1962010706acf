import { lmul, seed } from '../common-parameters.ts';
import { elementBytes, sumType, toleranceOfSum } from '../element-types.ts';
import { defineKernel } from '../kernel.ts';
import { multiplyMatrices } from '../matrices.ts';
import { standardVariants } from '../variants.ts';

const size = { type: 'integer', default: 96, min: 1, max: 65536, unit: 'elements' } as const;

export const gemm = defineKernel({
  name: 'gemm',
  description: 'Dense matrix multiplication: C (m by n) = A (m by k) times B (k by n).',
  parameters: {
    m: { ...size, defaultsTo: 'n', meaning: 'Rows of A and C. The same as n unless given.' },
    n: { ...size, meaning: 'Columns of B and C. Given alone, it makes all three matrices square.' },
    k: { ...size, defaultsTo: 'n', meaning: 'Columns of A and rows of B. The same as n unless given.' },
    type: {
      type: 'choice',
      choices: ['int32', 'int8', 'float32', 'float64', 'bfloat16', 'int16', 'int4'],
      default: 'int32',
      meaning: 'The type of the elements. Products of integers are summed in int32, and those of bfloat16 in float32.',
    },
    lmul,
    seed,
  },
  variants: standardVariants,

  layout: ({ m, n, k, type }) => ({
    inputs: { matrix_a: { type, shape: [m, k] }, matrix_b: { type, shape: [k, n] } },
    outputs: {
      matrix_c: { type: sumType(type), shape: [m, n], tolerance: toleranceOfSum(sumType(type), k) },
    },
    operations: 2 * m * n * k,
    scratchBytes: type === 'bfloat16' ? (m + n) * k * elementBytes('float32') : 0,
  }),

  problem({ m, n, k, type }, random) {
    const a = random.elements(type, m * k);
    const b = random.elements(type, k * n);
    return { inputs: { matrix_a: a, matrix_b: b }, reference: () => ({ matrix_c: multiplyMatrices(a, b, k) }) };
  },
});
