import { expect, test } from 'vitest';
import { runVector } from '../../../tests/support/vector-program.ts';

const ONES = { agnosticFill: 'ones' } as const;

/** Every byte from v8 to v15 is 7, v16 counts up in bytes, and the mask in v0 selects the even elements. */
const SET_UP = `
  vsetvli t0, x0, e8, m8, ta, ma; vmv.v.i v8, 7; vid.v v16
  li t0, 0x55; vmv.v.x v0, t0`;

const bytesAfter = (code: string, count: number, options = {}) => runVector(`${SET_UP}; ${code}`, options).v8(8, count);

// Reported in riscv-collab/riscv-gnu-toolchain#1501.
test('agnostic elements stay as they are unless ones are asked for', () => {
  const code = 'vsetivli x0, 4, e8, m1, ta, ma; vadd.vi v8, v16, 1, v0.t';
  expect(bytesAfter(code, 6)).toEqual([1, 7, 3, 7, 7, 7]);
  expect(bytesAfter(code, 6, ONES)).toEqual([1, -1, 3, -1, -1, -1]);
});

test('the tail and the inactive elements each follow their own policy', () => {
  const under = (policy: string) => bytesAfter(`vsetivli x0, 4, e8, m1, ${policy}; vadd.vi v8, v16, 1, v0.t`, 6, ONES);
  expect(under('tu, ma')).toEqual([1, -1, 3, -1, 7, 7]);
  expect(under('ta, mu')).toEqual([1, 7, 3, 7, -1, -1]);
});

// Reported in OpenXiangShan/GEM5#1035.
test('at a fractional LMUL the tail runs to the end of the register, and no further', () => {
  const bytes = bytesAfter('vsetivli x0, 2, e8, mf4, ta, ma; vmv.v.i v8, 0', 17, ONES);
  expect(bytes).toEqual([0, 0, ...Array(14).fill(-1), 7]);
});

// Reported in gem5/gem5#759 and OpenXiangShan/GEM5#1035.
test.for([
  'vadd.vi v8, v16, 1',
  'vmadc.vv v8, v16, v16',
  'vmseq.vi v8, v16, 0',
  'vmnand.mm v8, v16, v16',
  'vmsif.m v8, v16',
  'vredsum.vs v8, v16, v16',
  'vmv.s.x v8, x0',
  'vcompress.vm v8, v16, v0',
  'vslide1down.vx v8, v16, x0',
  'vle8.v v8, (x0)',
  'vlm.v v8, (x0)',
])('with vl 0, %s writes nothing, not even its tail', (code) => {
  expect(bytesAfter(`vsetivli x0, 0, e8, m1, ta, ma; ${code}`, 16, ONES)).toEqual(Array(16).fill(7));
});

test("a mask's tail is agnostic whatever vtype says", () => {
  expect(bytesAfter('vsetivli x0, 4, e8, m1, tu, mu; vmsne.vv v8, v16, v16', 2, ONES)).toEqual([-0b10000, -1]);
});

test('a comparison into its own mask fills the elements that were inactive before it', () => {
  const code = 'vsetivli x0, 8, e8, m1, ta, ma; vmsne.vv v0, v16, v16, v0.t; vmv1r.v v8, v0';
  expect(bytesAfter(code, 1, ONES)).toEqual([~0x55]);
});

// Reported in gem5/gem5#2907.
test("vcompress's tail starts after the packed elements, and stays if it is undisturbed", () => {
  const under = (policy: string) =>
    bytesAfter(`vsetivli x0, 6, e8, m1, ${policy}, ma; vcompress.vm v8, v16, v0`, 7, ONES);
  expect(under('tu')).toEqual([0, 2, 4, 7, 7, 7, 7]);
  expect(under('ta')).toEqual([0, 2, 4, -1, -1, -1, -1]);
});

test('all of a register but element 0 is the tail of a scalar move, whatever vl and LMUL are', () => {
  const bytes = bytesAfter('vsetivli x0, 20, e8, m2, ta, ma; vmv.s.x v8, x0', 17, ONES);
  expect(bytes).toEqual([0, ...Array(15).fill(-1), 7]);
  const halves = runVector(`${SET_UP}; vsetivli x0, 2, e16, m1, ta, ma; fmv.h.x fa0, x0; vfmv.s.f v8, fa0`, ONES).v8(
    16,
    3,
  );
  expect(halves).toEqual([0, -1, -1]);
});

test('a slide down fills its inactive elements, also where its source has run out', () => {
  const code = 'vsetivli x0, 6, e8, m1, tu, ma; vslidedown.vi v8, v16, 14, v0.t';
  expect(bytesAfter(code, 7, ONES)).toEqual([14, -1, 0, -1, 0, -1, 7]);
});

test('a slide up leaves the elements below its offset alone, even inactive ones', () => {
  const code = 'vsetivli x0, 6, e8, m1, tu, ma; vslideup.vi v8, v16, 3, v0.t';
  expect(bytesAfter(code, 7, ONES)).toEqual([7, 7, 7, -1, 1, -1, 7]);
});
