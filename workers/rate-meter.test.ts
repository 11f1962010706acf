import { expect, test } from 'vitest';
import { RateMeter } from './rate-meter.ts';

test('a rate holds until the next job is overdue, and forgets old jobs', () => {
  const meter = new RateMeter();
  expect(meter.perSecond(0)).toBe(0);
  // Two threads each take 10 s over 50 points.
  for (const points of [50, 50]) meter.record({ startedAt: 0, endedAt: 10_000, points });
  expect([10_000, 20_000, 30_000].map((now) => meter.perSecond(now))).toEqual([10, 10, 5]);
  meter.record({ startedAt: 59_000, endedAt: 60_000, points: 7 });
  expect(meter.perSecond(60_000)).toBe(7);
});
