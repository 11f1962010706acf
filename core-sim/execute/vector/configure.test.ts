import { expect, test } from 'vitest';
import { runVector } from '../../../tests/support/vector-program.ts';

/** Leaves vl in a0, or -1 if vill is set. */
const vlAfter = (code: string, options = {}) =>
  runVector(`${code}; csrr a0, vl; csrr t0, vtype; bgez t0, 1f; addi a0, a0, -1; 1:`, options).a0 | 0;

// Reported in llvm/llvm-project#123069.
test('vl is AVL up to VLMAX, also where hardware may share the last two strips evenly', () => {
  const lengths = [0, 3, 4, 5, 7, 8, -1].map((avl) => vlAfter(`li a1, ${avl}; vsetvli x0, a1, e32, m1, ta, ma`));
  expect(lengths).toEqual([0, 3, 4, 4, 4, 4, 4]);
});

test.for([
  [32, 'e8, mf4', 1],
  [32, 'e32, m1', 1],
  [32, 'e32, m8', 8],
  [64, 'e8, mf8', 1],
  [64, 'e64, m1', 1],
  [65536, 'e8, m8', 65536],
  [65536, 'e64, m1', 1024],
] as const)('at VLEN %i, VLMAX for %s is %i', ([vlen, vtype, vlmax]) => {
  expect(vlAfter(`vsetvli t0, x0, ${vtype}, ta, ma`, { vlen })).toBe(vlmax);
});

// Reported in riscv-isa-sim#941 and plctlab/plct-gem5#8.
test('SEW above LMUL times ELEN sets vill, however large VLEN is', () => {
  expect(vlAfter('vsetvli t0, x0, e64, mf2, ta, ma', { vlen: 1024 })).toBe(-1);
  expect(vlAfter('vsetvli t0, x0, e32, mf2, ta, ma', { vlen: 1024 })).toBe(16);
  expect(vlAfter('vsetvli t0, x0, e32, mf2, ta, ma', { vlen: 1024, isa: 'rv32im_zve32x' })).toBe(-1);
});

// Reported in riscv-isa-sim#2113.
test('vsetvli x0, x0 keeps vl where it fits, and sets no vill even as the first vector instruction', () => {
  const keeping = (vtype: string) => `vsetvli x0, x0, ${vtype}, ta, ma`;
  expect(vlAfter(keeping('e8, m1'))).toBe(0);
  expect(vlAfter(`vsetivli x0, 11, e8, m1, ta, ma; ${keeping('e16, m2')}`)).toBe(11);
  expect(vlAfter(`vsetivli x0, 11, e8, m1, ta, ma; ${keeping('e32, m1')}`)).toBe(4);
});
