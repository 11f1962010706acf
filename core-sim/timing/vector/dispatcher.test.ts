import { describe, expect, it } from 'vitest';
import { time } from '../../../tests/support/timing.ts';
import { add, full, perRepeat } from '../../../tests/support/vector-timing.ts';

describe('leaving the queue', () => {
  it('lets a load pass arithmetic that waits in its own queue', () => {
    // The adds hold their pipe from 1, 9 and 17 to 25. The load takes 32 cycles and a latency of 2, from the cycle
    // after the third add leaves the queue: that is 17, 9 or 3, with room for none, one or two at the pipe.
    const body = `${add}\n ${add}\n ${add}\n vle32.v v9, (a0)`;
    const cycles = (vectorPipeQueue: number) => time(body, { vectorPipeQueue, memoryWidth: 16 }, full()).cycles;
    expect([0, 1, 2].map(cycles)).toEqual([18 + 33, 10 + 33, 4 + 33]);
  });

  it('with chainsByReads, holds a load until the readers of its destination have finished', () => {
    // The multiply runs from 1 to 8, and its last result is at 11. The load takes 9 cycles, from 2 or from then.
    const cycles = (register: string) =>
      time(`vmul.vv v8, v16, v24\n vle32.v ${register}, (a0)`, { chainsByReads: true }, full()).cycles;
    expect([cycles('v9'), cycles('v16')]).toEqual([2 + 9, 11 + 9]);
  });

  it('holds whatever follows an access for accessHandshake cycles', () => {
    expect(time(`vle32.v v9, (a0)\n ${add}`, { accessHandshake: 6 }, full()).cycles).toBe(1 + 6 + 8);
  });
});

describe('lockstep', () => {
  const vectorLockstep = true;

  it.each([0, 1, 3])('overlaps nothing with a pass, at a dispatch latency of %i', (vectorDispatchLatency) => {
    const body = `${add}\n vmul.vv v9, v16, v24\n nop\n nop`;
    expect(perRepeat(body, { vectorLockstep, vectorDispatchLatency })).toBe(8 + 8 + 2);
  });

  it('makes a vector instruction wait until its scalar has been written back', () => {
    expect(perRepeat('addi t1, t1, 1\n vadd.vx v8, v16, t1', { vectorLockstep })).toBe(3 + 8);
  });
});
