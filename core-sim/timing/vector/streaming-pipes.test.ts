import { describe, expect, it } from 'vitest';
import { time } from '../../../tests/support/timing.ts';
import { add, full, ONE_ELEMENT, perRepeat } from '../../../tests/support/vector-timing.ts';

// A register is 8 words in each lane, so v16 begins at word 128 and v24 at 192.
describe('banks', () => {
  it.each([
    [8, add, 8 + 1],
    [8, 'vmacc.vv v8, v16, v24', 8 + 2],
    // Banks 3 and 2.
    [5, add, 8],
    // Two reads and a write share two banks.
    [2, add, 12 + 1],
  ])(
    'with %i, %s takes %i cycles, one more for each source that begins in a taken bank',
    (vectorBanks, body, cycles) => {
      expect(perRepeat(body, { vectorBanks })).toBe(cycles);
    },
  );

  it.each([false, true])('keep pipes from overlapping when there are too few (out of order: %s)', (outOfOrder) => {
    const body = `${add}\n vmul.vv v9, v16, v24`;
    expect([5, 7].map((vectorBanks) => perRepeat(body, { vectorBanks, outOfOrder }))).toEqual([16, 8]);
  });
});

describe('forwarding', () => {
  it.each([
    ['full', 1, 4],
    ['late', 2, 4],
    ['none', 3, 5],
  ])('%s gives chains of latency 1 and 4 steps of %i and %i', (vectorForwarding, ...cycles) => {
    const chains = ['vadd.vv v8, v8, v8', 'vfadd.vv v8, v8, v8'];
    expect(chains.map((chain) => perRepeat(chain, { vectorForwarding }, ONE_ELEMENT))).toEqual(cycles);
  });
});

describe('writing a register that is still in use', () => {
  // The store reads v8 from cycle 1 to 32, and without renaming the two adds end at 33 + 8.
  const behindStore = (second = add) => `vse32.v v8, (a0)\n ${second}\n vadd.vv v9, v16, v24`;
  const renaming = { memoryWidth: 16, vectorRenaming: true };

  it('waits for the whole latency of the last write with writesWaitAtStart', () => {
    const cycles = (writesWaitAtStart: boolean) =>
      perRepeat('vmul.vv v8, v16, v24', { writesWaitAtStart }, ONE_ELEMENT);
    expect([cycles(false), cycles(true)]).toEqual([1, 3]);
  });

  it('does not wait with vectorRenaming', () => {
    expect(time(behindStore(), renaming, full()).cycles).toBe(33);
  });

  it('waits all the same if old elements must stay', () => {
    expect(time(behindStore(`${add}, v0.t`), renaming, 'vsetvli t0, zero, e32, m1, ta, mu').cycles).toBe(33 + 8);
  });

  it('waits for a spare register', () => {
    // The store reads 8 registers until cycle 256. Of 8 spare ones, the second add gets its last only then.
    const body = `vse32.v v8, (a0)\n ${add}\n vadd.vv v0, v16, v24`;
    const cycles = (vectorRenameRegisters: number) =>
      time(body, { ...renaming, vectorRenameRegisters }, full('e32, m8')).cycles;
    expect([cycles(8), cycles(16)]).toEqual([257 + 8, 257]);
  });
});
