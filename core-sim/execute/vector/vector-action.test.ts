import { describe, expect, test } from 'vitest';
import { runVector } from '../../../tests/support/vector-program.ts';

const range = (length: number) => Array.from({ length }, (_, index) => index);
const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

// Reported in OpenXiangShan/GEM5#960.
test('a reduction may write over either source', () => {
  const code = (registers: string) =>
    `vsetivli x0, 16, e32, m4, tu, ma; vid.v v8; vadd.vi v8, v8, 1; vmv.v.i v16, 9; vredsum.vs ${registers}`;
  expect(runVector(code('v8, v8, v8')).v8(32, 2)).toEqual([1 + 136, 2]);
  expect(runVector(code('v9, v8, v16')).v8(32, 6)).toEqual([1, 2, 3, 4, 9 + 136, 6]);
});

test('on RV32, a slide by one extends the sign of an x register and takes all of an f register', () => {
  const code = (slide: string) => `
    vsetivli x0, 2, e64, m1, ta, ma; vid.v v16
    li a1, -5; li t0, 1; sw t0, -4(sp); sw x0, -8(sp); fld fa0, -8(sp); ${slide}`;
  const after = (slide: string) => runVector(code(slide), { isa: 'rv32gv' }).v8(64, 2);
  expect(after('vslide1up.vx v8, v16, a1')).toEqual([-5, 0]);
  expect(after('vslide1down.vx v8, v16, a1')).toEqual([1, -5]);
  expect(after('vfslide1up.vf v8, v16, fa0')).toEqual([2 ** 32, 0]);
  expect(after('vfslide1down.vf v8, v16, fa0')).toEqual([1, 2 ** 32]);
});

// QEMU has none of these but 128.
describe.for([32, 64, 128, 65536])('at VLEN %i', (vlen) => {
  const options = { vlen, agnosticFill: 'ones' } as const;
  /** VLMAX at e16 and m8. */
  const length = vlen / 2;
  const after = (code: string) => runVector(`vsetvli s0, x0, e16, m8, ta, ma; vid.v v16; ${code}`, options);

  // Reported in gem5/gem5#1856.
  test('a widening sum of bytes and then a reduction, as in SAD, is right for a length that no strip divides', () => {
    const count = 2 * vlen + 3;
    const byte = (index: number) => (37 * index) & 0xff;
    const code = `
      .bss
      bytes: .zero ${count}
      .text
      la a1, bytes; li s0, ${count}; li t0, 0; mv t1, a1; add t2, a1, s0
      1: sb t0, (t1); addi t0, t0, 37; addi t1, t1, 1; bne t1, t2, 1b
      vsetvli s1, x0, e16, m4, ta, ma; vmv.v.i v16, 0
      2: vsetvli t0, s0, e8, m2, tu, ma; vle8.v v2, (a1); vwaddu.wv v16, v16, v2
      add a1, a1, t0; sub s0, s0, t0; bnez s0, 2b
      vsetivli x0, 1, e32, m1, ta, ma; vmv.s.x v8, x0
      vsetvli x0, s1, e16, m4, ta, ma; vwredsumu.vs v8, v16, v8`;
    expect(runVector(code, options).v8(32, 1)).toEqual([sum(range(count).map(byte))]);
  });

  test('slides, gathers and compression reach across a whole group', () => {
    const elements = (code: string) => after(code).v8(16, length);
    expect(elements('vslidedown.vi v8, v16, 3')).toEqual(range(length).map((i) => (i + 3 < length ? i + 3 : 0)));
    expect(elements('vslide1up.vx v8, v16, x0')).toEqual(range(length).map((i) => Math.max(i - 1, 0)));
    expect(elements('vrsub.vx v24, v16, s0; vrgather.vv v8, v16, v24')).toEqual(
      range(length).map((i) => (length - i) % length),
    );
    expect(elements('vand.vi v24, v16, 1; vmsne.vi v0, v24, 0; vcompress.vm v8, v16, v0')).toEqual(
      range(length).map((i) => (i < length / 2 ? 2 * i + 1 : -1)),
    );
  });

  test('a mask can fill a whole register', () => {
    const allButLast =
      'vsetvli s0, x0, e8, m8, ta, ma; addi t0, s0, -1; vmv.v.i v24, 0; vmv.v.i v16, 1; vslideup.vx v24, v16, t0';
    expect(after(`${allButLast}; vmseq.vi v0, v24, 0; vcpop.m a0, v0`).a0).toBe(vlen - 1);
    expect(after(`${allButLast}; vmseq.vi v0, v24, 1; vfirst.m a0, v0`).a0).toBe(vlen - 1);
  });

  test('a store with a negative stride and an indexed load each reverse a group', () => {
    const code = `
      slli t0, s0, 1; sub a1, sp, t0; addi a2, sp, -2; li t1, -2; vsse16.v v16, (a2), t1
      vrsub.vx v24, v16, s0; vadd.vi v24, v24, -1; vsll.vi v24, v24, 1; vluxei16.v v8, (a1), v24`;
    expect(after(code).v8(16, length)).toEqual(range(length));
  });

  test('floating point works on a whole group', () => {
    const code =
      'vsetvli s0, x0, e32, m8, ta, ma; vid.v v16; vfcvt.f.x.v v16, v16; vfadd.vv v16, v16, v16; vfcvt.x.f.v v8, v16';
    expect(after(code).v8(32, vlen / 4)).toEqual(range(vlen / 4).map((i) => 2 * i));
  });
});
