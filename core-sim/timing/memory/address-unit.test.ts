import { expect, it } from 'vitest';
import { cyclesPerRepeat } from '../../../tests/support/timing.ts';

// 16 elements take 2 cycles of the port, and 16 of one address generator.
const narrow = { lanes: 8, addressGenerators: 1 };
const setUp = 'addi a1, a0, 1024; vsetvli t0, zero, e32, m1, ta, ma';
const gather = 'vluxei32.v v1, (a0), v2';

it('makes addressGenerators addresses a cycle', () => {
  const cycles = [1, 4, 16].map((addressGenerators) =>
    cyclesPerRepeat(gather, { ...narrow, addressGenerators }, setUp),
  );
  expect(cycles).toEqual([16, 4, 2]);
});

it.each([false, true])(
  'makes them while the pipe does other work, with addressRunAhead (out of order: %s)',
  (outOfOrder) => {
    const body = `${gather}; vle32.v v3, (a1); vle32.v v4, (a1)`;
    const cycles = [false, true].map((addressRunAhead) =>
      cyclesPerRepeat(body, { ...narrow, addressRunAhead, outOfOrder }, setUp),
    );
    expect(cycles).toEqual([16 + 2 + 2, 16]);
  },
);

it('cannot run ahead of the indices', () => {
  const chain = `${gather}; vluxei32.v v2, (a0), v1`;
  // The last address comes 15 cycles after the first, and its data 2 after that.
  expect(cyclesPerRepeat(chain, { ...narrow, addressRunAhead: 'on', chaining: 'register' }, setUp)).toBe(2 * 17);
});

it('makes none for an access to the addresses of the one before, with addressReuse', () => {
  const update = `${gather}; vsuxei32.v v3, (a0), v2; addi a0, a0, 64`;
  const cycles = [false, true].map((addressReuse) => cyclesPerRepeat(update, { ...narrow, addressReuse }, setUp));
  expect(cycles).toEqual([16 + 16, 16 + 2]);
  expect(cyclesPerRepeat(`${gather}; vsuxei32.v v3, (a1), v2`, { ...narrow, addressReuse: 'on' }, setUp)).toBe(32);
});

it('adds indexLatency to a gather', () => {
  const chain = `${gather}; vluxei32.v v2, (a0), v1`;
  expect(cyclesPerRepeat(chain, { ...narrow, indexLatency: 5, chaining: 'register' }, setUp)).toBe(2 * (17 + 5));
});
