import { describe, expect, test } from 'vitest';
import { hartOptions, kernelProgram, mistakeOf } from '../../../tests/support/kernels.ts';
import { faultOfText, runOnce } from '../../../tests/support/run-program.ts';
import { cyclesPerRepeat } from '../../../tests/support/timing.ts';
import { parseIsa } from '../../isa/isa-string.ts';
import { buildKernel } from '../../kernels/build.ts';
import { kernelNamed } from '../../kernels/catalogue.ts';
import { assemble } from '../../program/assembler/assemble.ts';

const isa = 'rv32gcv_xuvp';

/** The four elements of u0 after `body`. Before it, u0 to u4 hold the rows below, and a1 is 4. */
function resultOf(body: string): number[] {
  const text = `
    _start: li a1, 4; la a0, rows
            .irp row, 0, 1, 2, 3, 4; uvp_load u\\row, (a0), a1, e16; addi a0, a0, 8; .endr
            ${body}
            la a0, rows; uvp_store u0, (a0), a1, e16; li a7, 93; ecall
            .data
    rows:   .half 1, 2, 3, 4,  10, -20, 30000, -7,  3, 5, 30000, 0,  2, 0, 9, 2,  1, 1, 1, 1`;
  const program = assemble({ name: 'test.s', files: { 'test.s': text } }, { isa: parseIsa(isa) });
  const bytes = runOnce(program, { isa }).memory.slice(program.symbols.get('rows')?.address ?? 0, 8, 'load');
  return [...new Int16Array(bytes.slice().buffer)];
}

const set = (name: string, value: number): string => `li t0, ${value}; uvp_vsetcsr ${name}, t0`;

describe('execution', () => {
  test.each([
    ['uvp_add u0, u1, u2, a1, e16', [13, -15, 60000 - 65536, -7]],
    ['uvp_sub u0, u1, u2, a1, e16', [7, -25, 0, -7]],
    ['uvp_sadd u0, u1, u2, a1, e16', [13, -15, 32767, -7]],
    [`${set('vshamt', 1)}; uvp_ssub u0, u1, u2, a1, e16`, [4, -12, 0, -3]],
    [`${set('vshamt', 2)}; uvp_mul.vx u0, a1, u1, a1, e16`, [10, -20, 30000, -7]],
    ['uvp_muladd u0, u2, u4, a1, e16', [4, 7, 30003, 4]],
    ['uvp_addmul u0, u3, u4, a1, e16', [3, 2, 30, 12]],
    [`${set('vshamt', 1)}; uvp_div u0, u1, u2, a1, e16`, [6, -8, 2, -32768]],
    ['uvp_seq u0, u1, u2, a1, e16', [0, 0, 1, 0]],
    ['uvp_mslt u1, u2, a1, e16; uvp_index u0, a1, e16, v0.t', [1, 1, 3, 3]],
    ['uvp_mslt u1, u2, a1, e16; uvp_vmnot a1, e16; uvp_index u0, a1, e16, v0.t', [0, 2, 2, 4]],
    ['uvp_redsum u0, u3, a1, e16', [13, 2, 3, 4]],
    ['uvp_redmax u0, u1, a1, e16', [30000, 2, 3, 4]],
    [`${set('vsglen', 3)}; uvp_gather u0, u1, u3, a1, e16`, [30000, 10, 0, 30000]],
    [`${set('vsglen', 4)}; uvp_scatter u0, u1, u3, a1, e16`, [-20, 2, -7, 4]],
    // The real parts of (u1 + i u2)(u3 + i u4).
    ['uvp_cplxmul u0, u1, u3, a1, e16', [17, -5, 32767, -14]],
  ])('%s', (body, expected) => {
    expect(resultOf(body)).toEqual(expected);
  });

  test.each([
    ['li a1, 257; uvp_index u31, a1, e16', '257 elements of 16 bits from u31 would run past u31'],
    [`${set('vrextra', 1)}; li a1, 1; uvp_index u2, a1, e8`, 'from u34 would run past u31'],
  ])('%s is illegal', (body, why) => {
    expect(faultOfText(body, { isa }).message).toContain(why);
  });

  test.each([
    ['fft', { n: 128 }, 32],
    ['fft', { n: 64 }, 128],
    ['gemm', { m: 9, k: 7, n: 53 }, 100],
  ])('%s %j is right on %i short registers', (kernel, sizes, uvpRegisters) => {
    const options = { ...hartOptions(isa), settings: { uvpRegisters, uvpVlen: 64 } };
    const built = buildKernel(kernelProgram(kernelNamed(kernel), 'xuvp', { type: 'int16', ...sizes }), options);
    expect(mistakeOf(built, options)).toBeUndefined();
  });
});

// 700 elements of 16 bits take 44 cycles to pass through 16 lanes.
test.each([
  ['uvp_add u0, u8, u16, a1, e16', 44],
  ['uvp_add u0, u8, u16, a1, e8', 22],
  ['uvp_cplxmul u0, u8, u16, a1, e16', 2 * 44],
  ['uvp_gather u0, u8, u16, a1, e16', 3 * 44],
  ['uvp_redsum u0, u8, a1, e16', 44 + 4],
])('%s takes %i cycles', (instruction, cycles) => {
  expect(cyclesPerRepeat(instruction, { isa, uvpLanes: 16 }, 'li a1, 700')).toBe(cycles);
});
