import { expect, test } from 'vitest';
import { runVector, vectorFault } from '../../../tests/support/vector-program.ts';

/** `bytes` holds 0, 1, 2 and so on, and a1 points at it. */
const COUNTING = `
  .data
  bytes: .byte ${Array.from({ length: 64 }, (_, index) => index).join(', ')}
  .text
  la a1, bytes`;

/** Puts the words 1, 2 and 3 at a1, as the last of the program's memory. */
const AT_THE_END = `
  li a0, 0; li a7, 214; ecall; addi a1, a0, -12
  vsetivli x0, 3, e32, m1, ta, ma; vid.v v1; vadd.vi v1, v1, 1; vse32.v v1, (a1)`;

// Reported in gem5/gem5#860 and #2583.
test('a load takes the vl of the moment, however often it has run with another', () => {
  const loop = `li s0, 4; 1: vsetvli x0, s0, e8, m1, tu, ma; vle8.v v8, (a1); addi a1, a1, 10; addi s0, s0, -1; bnez s0, 1b`;
  expect(runVector(`${COUNTING}; ${loop}`).v8(8, 5)).toEqual([30, 21, 12, 3, 0]);
});

// Reported in gem5/gem5#3308.
test('at a fractional LMUL, each field of a segment has a register of its own', () => {
  const bytes = runVector(`${COUNTING}; vsetivli x0, 2, e8, mf8, tu, ma; vlseg8e8.v v8, (a1)`).v8(8, 128);
  const fields = Array.from({ length: 8 }, (_, field) => bytes.slice(16 * field, 16 * field + 3));
  expect(fields).toEqual(Array.from({ length: 8 }, (_, field) => [field, 8 + field, 0]));
});

test('a fault-only-first load shortens vl to the elements before the fault, and its tail starts there', () => {
  const code = `${AT_THE_END}; vsetivli x0, 8, e32, m2, ta, ma; vle32ff.v v8, (a1); csrr a0, vl`;
  const { a0, v8 } = runVector(code, { agnosticFill: 'ones' });
  expect([a0, v8(32, 5)]).toEqual([3, [1, 2, 3, -1, -1]]);
});

test('a fault-only-first load of segments stops before a segment that is only partly there', () => {
  const { a0, v8 } = runVector(`${AT_THE_END}; vsetivli x0, 4, e32, m1, tu, ma; vlseg2e32ff.v v8, (a1); csrr a0, vl`);
  expect([a0, v8(32, 6)]).toEqual([1, [1, 0, 0, 0, 2, 0]]);
});

test('a fault-only-first load still traps at element 0', () => {
  expect(vectorFault('vsetivli x0, 4, e8, m1, ta, ma; vle8ff.v v8, (x0)').kind).toBe('bad-address');
});

test('an inactive element cannot fault', () => {
  const code = `${AT_THE_END}; vmv.v.i v0, 0b101; vsetivli x0, 4, e32, m1, tu, mu; vle32.v v8, (a1), v0.t`;
  expect(runVector(code).v8(32, 4)).toEqual([1, 0, 3, 0]);
});

test('a fault names the address of the element at fault', () => {
  const code = 'vsetivli x0, 2, e8, m1, ta, ma; addi a1, sp, -8; li a2, 0x40; sub a2, a2, a1; vsse8.v v8, (a1), a2';
  expect(vectorFault(code).message).toContain('store to 0x00000040');
});

test('a trap leaves the element at fault in vstart, and the load resumes from there', () => {
  // The handler notes vstart, and moves the base so that the last element comes from where the first did.
  const code = `${AT_THE_END}
    la t0, handler; csrw mtvec, t0
    vsetivli x0, 4, e32, m1, tu, ma; vle32.v v8, (a1)
    csrw mtvec, x0; csrr t0, vstart; slli a0, a0, 4; or a0, a0, t0; j 1f
    .balign 4
    handler: csrr a0, vstart; addi a1, a1, -12; mret
    1:`;
  const { a0, v8 } = runVector(code);
  expect([a0, v8(32, 4)]).toEqual([0x30, [1, 2, 3, 1]]);
});

test('with vstart at vl or beyond, a load writes nothing and clears vstart', () => {
  const code = `${COUNTING}; vsetivli x0, 2, e8, m1, ta, ma; csrwi vstart, 5; vle8.v v8, (a1); csrr a0, vstart`;
  const { a0, v8 } = runVector(code, { agnosticFill: 'ones' });
  expect([a0, v8(8, 3)]).toEqual([0, [0, 0, 0]]);
});

test('addresses wrap at 64 bits, with no rounding of a huge base or offset', () => {
  const code = `${COUNTING}
    li t0, 0x7654321012345677; sub a1, a1, t0
    vsetivli x0, 2, e64, m1, ta, ma; vid.v v1; vadd.vx v1, v1, t0
    vsetivli x0, 2, e8, m1, tu, ma; addi a1, a1, 5; vmv1r.v v16, v1; vluxei64.v v8, (a1), v16`;
  expect(runVector(code).v8(8, 2)).toEqual([5, 6]);
});

test('an offset narrower than an address is not sign-extended', () => {
  const code = `${COUNTING}; addi a1, a1, -250; vsetivli x0, 1, e8, m1, tu, ma; vmv.v.i v1, -1; vluxei8.v v8, (a1), v1`;
  expect(runVector(code).v8(8, 1)).toEqual([5]);
});
