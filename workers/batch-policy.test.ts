import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Pace } from '../prisma/store/pace.ts';
import { batchPolicy } from './batch-policy.ts';

const MANY = 10_000_000;

/** The pace after batches of 16 and 64 machines. */
function paceOf(fixed: number, marginal: number): Pace {
  return { points: 64, milliseconds: fixed + 64 * marginal, otherPoints: 16, otherMilliseconds: fixed + 16 * marginal };
}

const backlog = { inSweep: MANY, inExecution: MANY, pace: null, later: [], batches: 0 };

test.for([
  { pace: null, size: 16, rule: 'a workload that has not been timed starts small' },
  { pace: paceOf(0, 0.01), size: 1000, rule: 'tiny points fill a job' },
  { pace: paceOf(50, 10), size: 100, rule: 'a job usually times machines for a second' },
  { pace: paceOf(200, 100), size: 64, rule: 'slow points still share an execution' },
  { pace: paceOf(200, 10), size: 320, rule: 'machines are added until they take 16 times as long as the execution' },
  { pace: paceOf(2000, 1000), size: 8, rule: 'sharing stops where a crash would lose over 10 seconds' },
  { pace: paceOf(60_000, 2000), size: 30, rule: 'a program that is slow by itself takes as long again to time' },
  { pace: paceOf(0, 60_000), size: 1, rule: 'a very slow point that shares nothing runs alone' },
  {
    pace: { points: 16, milliseconds: 12_000, otherPoints: null, otherMilliseconds: null },
    size: 8,
    rule: 'a slow first batch is followed by one that tells the two costs apart',
  },
  {
    pace: { points: 16, milliseconds: 400, otherPoints: null, otherMilliseconds: null },
    size: 400,
    rule: 'a quick first batch is followed by as many as fit in 10 seconds at its pace',
  },
  // Taken as an execution worth 64 machines: 1280 / 128 = 10 ms each, for what that leaves of 10 seconds.
  {
    pace: { points: 64, milliseconds: 1280, otherPoints: 16, otherMilliseconds: 2000 },
    size: 936,
    rule: 'a smaller batch that happened to be slower does not make machines free',
  },
])('$rule', ({ pace, size }) => {
  expect(batchPolicy(2).size({ ...backlog, pace })).toBe(size);
});

test('an execution is cut into equal parts, and stays whole if it fits a job', () => {
  const sizeFor = (inExecution: number) => batchPolicy(2).size({ ...backlog, inExecution, pace: paceOf(200, 100) });
  expect([sizeFor(36), sizeFor(70)]).toEqual([36, 35]);
});

test('an execution is split on a guess only for threads that would idle', () => {
  const sizes = [1, 2].map((batches) => batchPolicy(2).size({ ...backlog, batches }));
  expect(sizes).toEqual([16, 0]);
});

test('a program that has not been timed starts with 64 machines if the others of its sweep would allow that', () => {
  expect([150, 160].map((slowestPointMs) => batchPolicy(2, slowestPointMs).size(backlog))).toEqual([64, 16]);
});

test('a long job is not cut ahead', () => {
  const sizes = [paceOf(50, 10), paceOf(1000, 100)].map((pace) =>
    batchPolicy(2).size({ ...backlog, pace, batches: 2 }),
  );
  expect(sizes).toEqual([100, 0]);
});

test('a slow execution is shared among the threads when only quick ones are left behind it', () => {
  const later = [{ points: { length: 100 }, pace: paceOf(0, 1) }];
  // 60 points and 100 worth a hundredth each make 61, of which a thread's share is 31: two parts of 30.
  expect(batchPolicy(2).size({ ...backlog, inSweep: 160, inExecution: 60, pace: paceOf(500, 100), later })).toBe(30);
});

test('what is left is still shared after two small batches that happened to take equally long', () => {
  const pace = { points: 8, milliseconds: 12_000, otherPoints: 16, otherMilliseconds: 12_000 };
  expect(batchPolicy(2).size({ ...backlog, inSweep: 48, inExecution: 48, pace })).toBe(24);
});

test('all threads finish within a shortest job and an execution of each other', () => {
  const cases = [
    fc.integer({ min: 1, max: 32 }),
    fc.integer({ min: 1, max: 5000 }),
    fc.integer({ min: 1, max: 2000 }),
    fc.integer({ min: 0, max: 20 }),
  ] as const;
  fc.assert(
    fc.property(...cases, (threads, points, marginal, machinesPerExecution) => {
      const fixed = machinesPerExecution * marginal;
      const pace = paceOf(fixed, marginal);
      const busyUntil = Array.from({ length: threads }, () => 0);
      for (let waiting = points; waiting > 0;) {
        const size = batchPolicy(threads).size({ inSweep: waiting, inExecution: waiting, pace, later: [], batches: 0 });
        busyUntil[busyUntil.indexOf(Math.min(...busyUntil))] += fixed + size * marginal;
        waiting -= size;
      }
      const shortestJob = fixed + Math.max(fixed, 50) + marginal;
      expect(Math.max(...busyUntil) - Math.min(...busyUntil)).toBeLessThanOrEqual(shortestJob + fixed);
    }),
  );
});
