import fc from 'fast-check';
import { expect, test } from 'vitest';
import { batchPolicy } from './batch-policy.ts';

const MANY = 1_000_000;

test.for([
  { pointMs: null, size: 16, rule: 'an execution that has not been timed starts small' },
  { pointMs: 0, size: 1000, rule: 'tiny points fill a job' },
  { pointMs: 10, size: 100, rule: 'a job usually takes a second' },
  { pointMs: 500, size: 16, rule: 'slow points still share an execution' },
  { pointMs: 5000, size: 3, rule: 'sharing stops where a crash would lose over 15 seconds' },
  { pointMs: 60_000, size: 1, rule: 'a very slow point runs alone' },
])('$rule', ({ pointMs, size }) => {
  expect(batchPolicy(2).size({ inSweep: MANY, inExecution: MANY, millisecondsPerPoint: pointMs })).toBe(size);
});

test('a small execution stays whole in a large sweep, and is spread over the threads in a small one', () => {
  const sizeIn = (inSweep: number) => batchPolicy(2).size({ inSweep, inExecution: 8, millisecondsPerPoint: null });
  expect([sizeIn(MANY), sizeIn(24)]).toEqual([16, 4]);
});

test('all threads finish within one point, or one shortest job, of each other', () => {
  const cases = [
    fc.integer({ min: 1, max: 32 }),
    fc.integer({ min: 1, max: 5000 }),
    fc.integer({ min: 1, max: 2000 }),
  ] as const;
  fc.assert(
    fc.property(...cases, (threads, points, pointMs) => {
      const busyUntil = Array.from({ length: threads }, () => 0);
      for (let waiting = points; waiting > 0;) {
        const size = Math.min(
          waiting,
          batchPolicy(threads).size({ inSweep: waiting, inExecution: waiting, millisecondsPerPoint: pointMs }),
        );
        busyUntil[busyUntil.indexOf(Math.min(...busyUntil))] += size * pointMs;
        waiting -= size;
      }
      expect(Math.max(...busyUntil) - Math.min(...busyUntil)).toBeLessThanOrEqual(Math.max(pointMs, 50));
    }),
  );
});
