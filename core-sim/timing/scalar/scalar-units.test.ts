import { describe, expect, it } from 'vitest';
import { cyclesPerRepeat, time } from '../../../tests/support/timing.ts';

const dual = { dualIssue: 'on', readPorts: 6 };

describe('latencies', () => {
  it.each([
    ['loadLatency', 'lw t0, 0(a0); add t1, t0, t0', 'loadUse'],
    ['mulLatency', 'mul t0, a1, a2; add t1, t0, t0', 'multiply'],
    ['mulHighLatency', 'mulh t0, a1, a2; add t1, t0, t0', 'multiply'],
    ['divLatency', 'div t0, a0, a0; add t1, t0, t0', 'divide'],
    ['divByZeroLatency', 'div t0, a0, zero; add t1, t0, t0', 'divide'],
    ['fpLatency', 'fadd.s f0, f1, f2; fsw f0, 0(a0)', 'float'],
    ['fpMoveLatency', 'fmv.w.x f0, a1; fsw f0, 0(a0)', 'float'],
    ['fpDivLatency', 'fdiv.s f0, f1, f2; fsw f0, 0(a0)', 'float'],
    ['csrLatency', 'csrr t0, vlenb; nop', 'serialising'],
    ['vsetLatency', 'vsetivli t0, 1, e8, m1, ta, ma; add t1, t0, t0', 'serialising'],
  ])('%s is the distance from a producer to its user', (parameter, pair, cause) => {
    // The user issues in cycle 7 and the ret in 8, so cycles 1 to 6 are lost.
    expect(time(pair, { [parameter]: 7 }).stalls).toEqual({ issue: 3, [cause]: 6 });
  });

  it('hides a latency behind independent work', () => {
    expect(cyclesPerRepeat('mul t0, a1, a2; nop; nop; add t1, t0, t0')).toBe(4);
  });

  it('shortens only a division with the operation and operands of the one before', () => {
    const settings = { divLatency: 10, divRepeatLatency: 3 };
    expect(cyclesPerRepeat('div t0, a0, a0', settings)).toBe(3);
    expect(cyclesPerRepeat('div t0, a0, a0; rem t1, a0, a0', settings)).toBe(20);
  });

  it('adds misalignedPenalty to an access that crosses a word, and to no other', () => {
    expect(cyclesPerRepeat('sw a1, 2(a0)', { misalignedPenalty: 2 })).toBe(3);
    expect(cyclesPerRepeat('sh a1, 1(a0)', { misalignedPenalty: 2 })).toBe(1);
  });
});

describe('units', () => {
  it.each([
    ['aluUnits', 'add t0, a1, a2; add t1, a1, a2'],
    ['mulUnits', 'mul zero, a1, a2; mul zero, a1, a2'],
    ['memoryUnits', 'sw a1, 0(a0); sw a1, 4(a0)'],
    ['fpUnits', 'feq.s zero, f1, f2; feq.s zero, f1, f2'],
  ])('two instructions of one kind pair only if %s is 2', (parameter, pair) => {
    expect(cyclesPerRepeat(pair, { ...dual, [parameter]: 1 })).toBe(2);
    expect(cyclesPerRepeat(pair, { ...dual, [parameter]: 2 })).toBe(1);
  });

  it('lets the divider take one division at a time, while other work goes on', () => {
    expect(cyclesPerRepeat('div t0, a0, a0; nop; nop; div t1, a0, a0', { divLatency: 10 })).toBe(20);
  });

  it('stops all issue behind a blocking instruction', () => {
    const body = 'div t0, a0, a0; lw t1, 0(a0); sw a1, 0(a0); mul t2, a1, a2';
    // Only the divider limits; then 10 + 1 + 1 + 1; then 10 + 2 + 2 + 3.
    expect(cyclesPerRepeat(body, { divLatency: 10, blocking: 'none' })).toBe(10);
    expect(cyclesPerRepeat(body, { divLatency: 10, blocking: 'divide' })).toBe(13);
    expect(cyclesPerRepeat(body, { divLatency: 10, blocking: 'all' })).toBe(17);
  });

  it('with slowAfterMemory, keeps a multiply from leading the cycle after a store', () => {
    expect(cyclesPerRepeat('sw a1, 0(a0); mul t0, a1, a2; nop', { slowAfterMemory: 'on' })).toBe(4);
    expect(cyclesPerRepeat('sw a1, 0(a0); nop; mul t0, a1, a2', { slowAfterMemory: 'on' })).toBe(3);
  });
});

describe('hazardsByField', () => {
  const settings = { hazardsByField: 'on' };

  it('takes the low bits of an immediate for a register', () => {
    // a2 is x12.
    expect(cyclesPerRepeat('lw a2, 0(a0); addi a4, s2, 12', settings)).toBe(3);
    expect(cyclesPerRepeat('lw a2, 0(a0); addi a4, s2, 13', settings)).toBe(2);
  });

  it('lets a load into x0 hold up a nop', () => {
    expect(cyclesPerRepeat('lw zero, 4(a0); nop', settings)).toBe(3);
    expect(cyclesPerRepeat('lw zero, 4(a0); nop')).toBe(2);
  });
});

it.each([false, true])('takes a multiply every mulInterval cycles (out of order: %s)', (outOfOrder) => {
  expect(cyclesPerRepeat('mul t0, a1, a2\n mul t1, a1, a2', { mulInterval: 2, outOfOrder })).toBe(4);
});

it('gives floating-point multiplies and multiply-adds their own latencies', () => {
  const chains = ['fadd.s f0, f0, f0', 'fmul.s f0, f0, f0', 'fmadd.s f0, f0, f0, f0'];
  expect(chains.map((chain) => cyclesPerRepeat(chain, { fpMulLatency: 6, fpFusedLatency: 7 }))).toEqual([4, 6, 7]);
});
