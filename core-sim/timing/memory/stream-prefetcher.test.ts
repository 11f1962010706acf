import { expect, it } from 'vitest';
import { cyclesPerRepeat, time } from '../../../tests/support/timing.ts';

// A miss takes 20 cycles of latency, 64 / 16 on the memory bus and 64 / 32 to refill: 26 in all.
const cached = { dcacheSize: '16K', memoryLatency: 20, prefetchStreams: 1 };
const walk = (step: number): string => `lw t0, 0(a0); add t1, t0, t0; addi a0, a0, ${step}`;
const twelve = (body: string): string => `.rept 12\n ${body}\n .endr`;

it.each([64, -64])('finds a stream by its second line, at a step of %i', (step) => {
  const { counters } = time(twelve(walk(step)), cached, 'addi a0, a0, 1024');
  // It ends four lines past the twelfth.
  expect(counters).toMatchObject({ dcacheMisses: 2, dcachePrefetches: 10 + 4, mainMemoryBytes: 16 * 64 });
});

it('follows no stride longer than a line', () => {
  expect(time(twelve(walk(128)), cached).counters.dcacheMisses).toBe(12);
});

it('follows as many streams as prefetchStreams', () => {
  const two = twelve(`lw t2, 2000(a0); ${walk(64)}`);
  const misses = [1, 2].map((prefetchStreams) => time(two, { ...cached, prefetchStreams }).counters.dcacheMisses);
  expect(misses).toEqual([24, 4]);
});

it('hides more of a miss with a longer prefetchDistance', () => {
  const cycles = (prefetchDistance: number): number => cyclesPerRepeat(walk(64), { ...cached, prefetchDistance });
  // With none, a pass takes the miss and 4 cycles. With one, a line is asked for in the pass before its own, and the
  // next load issues 4 cycles after it comes: two passes take 26 + 4. With two, three do.
  expect([0, 1, 2].map(cycles)).toEqual([30, 30 / 2, 30 / 3]);
});

it('fetches into the second level by l2PrefetchDistance', () => {
  const twoLevels = { ...cached, l2Size: '64K', l2Latency: 10, prefetchDistance: 0 };
  const cycles = (l2PrefetchDistance: number): number =>
    cyclesPerRepeat(walk(64), { ...twoLevels, l2PrefetchDistance });
  // Four lines ahead, only the look-up and the refill are left.
  expect([0, 4].map(cycles)).toEqual([4 + 10 + 26, 4 + 10 + 2]);
});

it.each([false, true])('is held to the bandwidth of memory, even under stores (out of order: %s)', (outOfOrder) => {
  const narrow = { ...cached, memoryBandwidth: 2, outOfOrder, storeQueue: 2 };
  expect(cyclesPerRepeat('sw zero, 0(a0); addi a0, a0, 64', narrow)).toBe(64 / 2);
});
