import { expect, it } from 'vitest';
import { cyclesPerRepeat, time } from '../../../tests/support/timing.ts';

const dual = { issueWidth: 2, memoryUnits: 2, loadLatency: 1, memoryBanks: 4, bankWidth: 4 };
const pair = (offset: number): string => `lw t0, 0(a0); lw t1, ${offset}(a0)`;

it('serves two accesses in a cycle only from different banks', () => {
  expect([4, 16].map((offset) => cyclesPerRepeat(pair(offset), dual))).toEqual([1, 2]);
  expect(cyclesPerRepeat(pair(16), { ...dual, memoryBanks: 8 })).toBe(1);
  expect(cyclesPerRepeat(pair(16), { ...dual, memoryBanks: 0 })).toBe(1);
  expect(cyclesPerRepeat(pair(16), { ...dual, outOfOrder: 'on' })).toBe(2);
});

it('keeps bankBytes of neighbouring addresses in one bank', () => {
  expect([4, 1024].map((offset) => cyclesPerRepeat(pair(offset), { ...dual, bankBytes: 1024 }))).toEqual([2, 1]);
});

it('makes a vector access take as long as its busiest bank', () => {
  const strided = (stride: number, bankWidth = 4): number =>
    cyclesPerRepeat(
      'vlse32.v v1, (a0), a1',
      { ...dual, lanes: 4, bankWidth },
      `li a1, ${stride}; vsetvli t0, zero, e32, m1, ta, ma`,
    );
  // 16 elements, in four banks, in two or in one.
  expect([4, 8, 16].map((stride) => strided(stride))).toEqual([4, 8, 16]);
  // With a bankWidth of 16 bytes, that last stride visits every bank.
  expect(strided(16, 16)).toBe(4);
});

it('charges the wait to bankConflict', () => {
  // Three of the four loads lose the slot before them. The ret pairs with the last.
  const { stalls, cycles } = time(`${pair(16)}; ${pair(32)}`, dual);
  expect(cycles).toBe(4);
  expect(stalls.bankConflict).toBe(1);
});
