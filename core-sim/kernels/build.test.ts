import { describe, expect, test } from 'vitest';
import { hartOptions, kernelProgram, leastSizes, mistakeOf } from '../../tests/support/kernels.ts';
import { runOnce } from '../../tests/support/run-program.ts';
import type { Settings } from '../setting.ts';
import { buildKernel, whyVariantCannotRun } from './build.ts';
import { allKernels } from './catalogue.ts';
import { gemm } from './gemm/kernel.ts';
import { byteCount } from './kernel.ts';
import { variantSources } from './sources.ts';

const options = hartOptions('rv32g');
const scalarGemm = variantSources(gemm, gemm.variants[0]).files['kernels/gemm/scalar.s'];

/** Runs a 3 by 3 gemm that does something more before it returns. */
function mistakeAfter(extra: string, given: Settings = {}) {
  const changed = scalarGemm.replace('end_kernel', `${extra}\nend_kernel`);
  const source = kernelProgram(gemm, 'scalar', { n: 3, ...given });
  return mistakeOf(buildKernel(source, options, changed), options);
}

describe('the check', () => {
  test.each(allKernels())('of $name notices a change to the last element of any output', (kernel) => {
    const source = kernelProgram(kernel, 'scalar', leastSizes(kernel));
    const built = buildKernel(source, options);
    const { memory } = runOnce(built.program, { isa: 'rv32g', accelerate: true });
    expect(built.check(memory)).toBeUndefined();
    for (const [label, array] of Object.entries(kernel.layout(source.with).outputs)) {
      const bytes = memory.slice(built.program.symbols.get(label)!.address, byteCount(array), 'store');
      bytes[bytes.length - 1] ^= 0x40;
      expect(built.check(memory)).toContain(label + array.shape.map((length) => `[${length - 1}]`).join(''));
      bytes[bytes.length - 1] ^= 0x40;
    }
  });

  test('gives the place of the first wrong element, and both values', () => {
    const mistake = mistakeAfter('la t0, matrix_c; lw t1, 20(t0); addi t1, t1, 1; sw t1, 20(t0); sw zero, 24(t0)');
    const [, expected, found] = /^matrix_c\[1]\[2] should be (-?\d+), but is (-?\d+)$/.exec(mistake ?? '') ?? [];
    expect(Number(found) - Number(expected)).toBe(1);
  });

  test('allows a rounding error in floating point, but no more, and no NaN', () => {
    const flipping = (bits: number) =>
      mistakeAfter(`la t0, matrix_c; lw t1, 0(t0); li t2, ${bits}; xor t1, t1, t2; sw t1, 0(t0)`, { type: 'float32' });
    expect(flipping(1)).toBeUndefined();
    expect(flipping(1 << 12)).toMatch(/^matrix_c\[0]\[0] should be \S+ to within 0.0000014, but is/);
    expect(mistakeAfter('la t0, matrix_c; li t1, -1; sw t1, 0(t0)', { type: 'float32' })).toMatch(/but is NaN$/);
  });

  test('finds garbage, not zeros, in an output that was never written', () => {
    const idle = '.globl _start\n_start: li a0, 0; li a7, 93; ecall';
    const built = buildKernel(kernelProgram(gemm, 'scalar', { n: 3 }), options, idle);
    expect(mistakeOf(built, options)).toMatch(/^matrix_c\[0]\[0] should be -?\d+, but is 2071690107$/);
  });

  test.each([
    ['matrix_c + 36', 'past the end of matrix_c (matrix_c+36)'],
    ['matrix_c - 4', 'before matrix_c (matrix_c-4)'],
    ['matrix_a - 4', 'before matrix_a (matrix_a-4)'],
    ['matrix_b + 8', 'in the input matrix_b (matrix_b+8)'],
    ['scratch_test + 8', 'past the end of scratch_test (scratch_test+8)'],
  ])('finds a write to %s', (address, place) => {
    const mistake = mistakeAfter(`scratch scratch_test, 8\nla t0, ${address}; sw t0, 0(t0)`);
    expect(mistake?.replace(/0x\w+/, 'ADDRESS')).toBe(`stray write to ADDRESS, ${place}`);
  });

  test('allows writes to scratch space', () => {
    expect(mistakeAfter('scratch scratch_test, 8\nla t0, scratch_test; sw t0, 4(t0)')).toBeUndefined();
  });
});

test("a fault names the kernel's own file and line", () => {
  const lines = scalarGemm.split('\n');
  const line = lines.findIndex((text) => text.includes('end_kernel')) + 1;
  expect(() => mistakeAfter('lw t0, 0(zero)')).toThrow(`gemm/scalar.s:${line}: bad address`);
});

describe('whyVariantCannotRun', () => {
  const why = (variant: string, type: string, isa: string, vlen?: number) =>
    whyVariantCannotRun(kernelProgram(gemm, variant, { type }), hartOptions(isa, vlen));

  test.each(allKernels())('lets $name run on the smallest cores', (kernel) => {
    const isFloat = kernel.parameters.type?.default === 'float32';
    const [scalar, vector] = isFloat ? ['rv32imf', 'rv32im_zve32f'] : ['rv32im', 'rv32im_zve32x'];
    expect(whyVariantCannotRun(kernelProgram(kernel, 'scalar'), hartOptions(scalar))).toBeUndefined();
    expect(whyVariantCannotRun(kernelProgram(kernel, 'rvv'), hartOptions(vector, 32))).toBeUndefined();
  });

  test('names a missing extension', () => {
    expect(why('rvv', 'int32', 'rv32im')).toBe('the rvv variant of gemm needs zve32x, which isa rv32im lacks');
    expect(why('scalar', 'float64', 'rv32imf')).toBe('the scalar variant of gemm needs d, which isa rv32imf lacks');
  });

  test('names the types that a variant works on', () => {
    expect(why('xbiriscv', 'float32', 'rv32g_xbiriscv')).toBe('the xbiriscv variant of gemm needs type int8 or int32');
  });

  test('refuses an element that is wider than ELEN', () => {
    expect(why('rvv', 'float64', 'rv64gv', 32)).toMatch(/needs 64-bit elements, and so a vlen of at least 64/);
    expect(why('rvv', 'float64', 'rv64gv', 64)).toBeUndefined();
  });
});
