import { expect, test } from 'vitest';
import { planOf } from '../../tests/support/plans.ts';

test.each([
  ['kernels: [gemm]', {}],
  ['set: { isa: rv32im_xbiriscv }\nkernels: [gemm]', {}],
  ['sweep: { isa: [rv32gcv, rv32gcv_xspeed] }\nkernels: [gemm]', { type: 'int8' }],
  ['set: { isa: rv32gcv_xspeed }\nkernels: [{ name: gemm, variants: rvv }]', {}],
  ['kernels: [{ name: gemm, variants: [rvv, xspeed] }]', { type: 'int8' }],
  ['kernels: [{ name: gemm, variants: [rvv, xspeed], with: { type: int32 } }]', { type: 'int32' }],
])('the default type is one that every variant in play can take: %s', async (text, given) => {
  expect((await planOf(text)).benchmarks.map((benchmark) => benchmark.with)).toEqual([given]);
});
