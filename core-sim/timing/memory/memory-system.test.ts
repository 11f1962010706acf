import { describe, expect, it } from 'vitest';
import { cyclesPerRepeat, time } from '../../../tests/support/timing.ts';

// A miss takes 20 cycles of latency, 64 / 16 on the memory bus and 64 / 32 to refill: 26 in all.
const cached = { dcacheSize: '1K', dcacheWays: 2, memoryLatency: 20 };
const MISS = 26;

const loads = (...offsets: number[]) => offsets.map((offset) => `lw t0, ${offset}(a0)\n add t1, t0, t0`).join('\n');
const stream = 'vle32.v v8, (a0)\n addi a0, a0, 512';
const wholeGroup = 'vsetvli t0, zero, e32, m8, ta, ma';

describe('the data cache', () => {
  it('misses once for each line', () => {
    const { stalls, counters } = time(loads(0, 4, 60, 64), cached);
    expect(counters).toMatchObject({ dcacheHits: 2, dcacheMisses: 2, mainMemoryBytes: 128 });
    // Each miss also has the load's own cycle of waiting.
    expect(stalls).toEqual({ issue: 9, loadUse: 2, dataMemory: 2 * (MISS + 1) });
  });

  it('replaces the least recently used line of a set', () => {
    // With 8 sets, lines 512 bytes apart share one. The third line replaces the second, which was used longer ago.
    expect(time(loads(0, 512, 0, 1024, 0, 512), cached).counters.dcacheMisses).toBe(4);
    expect(time(loads(0, 512, 0, 1024, 0, 512), { ...cached, dcacheWays: 4 }).counters.dcacheMisses).toBe(3);
  });

  it('follows dcacheLine', () => {
    expect(time(loads(0, 16, 32, 48), { ...cached, dcacheLine: 32 }).counters.dcacheMisses).toBe(2);
  });

  it('counts both lines of an access that crosses', () => {
    expect(time(loads(62), cached).counters.dcacheMisses).toBe(2);
  });

  it('adds dcacheLatency to a hit', () => {
    expect(cyclesPerRepeat(loads(0), { ...cached, dcacheLatency: 3 })).toBe(3 + 3);
  });

  it('makes a hit wait for a line that is still on its way', () => {
    // The second load issues in cycle 1, but its data comes with the first's, and can be used in 26 + 2.
    expect(time('lw t2, 0(a0)\n lw t0, 4(a0)\n add t1, t0, t0', cached).cycles).toBe(MISS + 2 + 2);
  });

  it('overlaps as many misses as dcacheMisses', () => {
    const stores = 'sw zero, 0(a0)\n addi a0, a0, 64';
    const large = { ...cached, dcacheSize: '64K' };
    expect(cyclesPerRepeat(stores, { ...large, dcacheMisses: 1 })).toBe(MISS);
    expect(cyclesPerRepeat(stores, { ...large, dcacheMisses: 2 })).toBe(MISS / 2);
  });

  it('writes a changed line back when it is replaced', () => {
    expect(time(`sw zero, 0(a0)\n ${loads(512, 1024)}`, cached).counters.mainMemoryBytes).toBe(3 * 64 + 64);
  });
});

describe('the second-level cache', () => {
  const twoLevels = { ...cached, l2Size: '16K', l2Latency: 10 };

  it('serves what the first level lost, in l2Latency and the refill', () => {
    const conflicts = loads(0, 512, 1024);
    expect(cyclesPerRepeat(conflicts, twoLevels)).toBe(3 * (3 + 10 + 2));
    expect(time(`${conflicts}\n${conflicts}`, twoLevels).counters).toMatchObject({ l2Hits: 3, l2Misses: 3 });
  });

  it('overlaps as many misses as l2Misses', () => {
    // Each waits for the one before to leave the memory bus (4) and be answered (20).
    expect(cyclesPerRepeat('sw zero, 0(a0)\n addi a0, a0, 64', { ...twoLevels, dcacheSize: '4K', l2Misses: 1 })).toBe(
      24,
    );
  });
});

describe('main memory', () => {
  it('adds memoryLatency to every access when there is no cache', () => {
    expect(cyclesPerRepeat(loads(0), { memoryLatency: 10 })).toBe(3 + 10);
    // The load's first beat can be used in 1 + 10 + 2, and the add then takes 8.
    const body = 'vle32.v v8, (a0)\n vadd.vv v16, v8, v8';
    expect(time(body, { memoryLatency: 10 }, 'vsetvli t0, zero, e32, m1, ta, ma').cycles).toBe(13 + 8);
  });

  it('holds a vector stream to memoryBandwidth', () => {
    // 512 bytes for each repeat, which the port alone would take in 64 cycles.
    const plenty = { ...cached, dcacheMisses: 16 };
    expect(cyclesPerRepeat(stream, { ...plenty, memoryBandwidth: 16 }, wholeGroup)).toBe(64);
    expect(cyclesPerRepeat(stream, { ...plenty, memoryBandwidth: 2 }, wholeGroup)).toBe(256);
    expect(cyclesPerRepeat(stream, { ...plenty, refillWidth: 4 }, wholeGroup)).toBe(128);
  });

  it('holds a vector stream to its outstanding misses', () => {
    expect(cyclesPerRepeat(stream, { ...cached, dcacheMisses: 1 }, wholeGroup)).toBe(8 * MISS);
  });

  it.each([
    ['vle32.v v8, (a0)', 1],
    ['vlse32.v v8, (a0), a1', 8],
    ['vlseg2e32.v v8, (a0)', 2],
    ['vid.v v16\n vsll.vi v16, v16, 6\n vluxei32.v v8, (a0), v16', 16],
  ])('sees the lines that %s touches', (access, lines) => {
    expect(time(access, cached, 'li a1, 32\n vsetvli t0, zero, e32, m1, ta, ma').counters.dcacheMisses).toBe(lines);
  });
});

describe('the instruction cache', () => {
  const settings = { icacheSize: 256, icacheWays: 1, memoryLatency: 20 };
  const loop = (passes: number, nops: number) =>
    `li t6, ${passes}\n1: .rept ${nops}\n nop\n .endr\n addi t6, t6, -1\n bnez t6, 1b`;

  it('stops issue for each missing line', () => {
    // 32 instructions are two lines. Each takes 20 cycles of latency and 2 to refill.
    expect(time('.rept 31\n nop\n .endr', settings).stalls).toEqual({ issue: 32, instructionCache: 2 * 22 });
  });

  it('misses on every pass of a loop that does not fit, and on none of one that does', () => {
    const missesPerPass = (nops: number) =>
      time(loop(3, nops), settings).counters.icacheMisses - time(loop(2, nops), settings).counters.icacheMisses;
    expect(missesPerPass(60)).toBe(0);
    // With the li and the ret, this is 8 lines on 4 sets.
    expect(missesPerPass(124)).toBe(8);
  });

  it('adds icacheLatency to the cost of a misprediction', () => {
    expect(time('', { ...settings, branchPredictor: 'none', icacheLatency: 3 }).stalls.mispredict).toBe(2 + 3);
  });
});
