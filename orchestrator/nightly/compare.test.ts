import { expect, test } from 'vitest';
import { madeUpPoint, madeUpSnapshot } from '../../tests/support/made-up-nightly.ts';
import { compareRuns } from './compare.ts';
import type { Snapshot } from './snapshot.ts';

const compare = (now: Snapshot, before: Snapshot, threshold = 0) =>
  compareRuns({ snapshot: now, skipped: [] }, before, threshold);

test.each([
  [1000, 1000, 0, 'unchanged'],
  [1e12, 1e12 + 1, 0, 'regressed'],
  [1000, 999, 5, 'improved'],
  // 7 in 1,000 is exactly 0.7%.
  [1000, 1007, 0.7, 'tolerated'],
  [1000, 1008, 0.7, 'regressed'],
  [0, 1, 50, 'regressed'],
  [1000, 'wrong answer', 50, 'failed'],
  ['wrong answer', 'wrong answer', 0, 'knownFailure'],
  ['wrong answer', 'bad address', 0, 'failed'],
  ['wrong answer', 1000, 0, 'improved'],
])('from %j to %j with a threshold of %d is %s', (before, now, threshold, verdict) => {
  const compared = compare(madeUpSnapshot([madeUpPoint(now)]), madeUpSnapshot([madeUpPoint(before)]), threshold);
  expect(compared).toMatchObject([{ verdict }]);
});

test('a point is known by its kernel, variant, parameters and swept values, in any order', () => {
  const name = { with: { n: 8, k: 4 }, parameters: { lanes: 2, vlen: 128 } };
  const others = [{ kernel: 'sad' }, { variant: 'scalar' }, { with: { n: 8 } }, { parameters: { lanes: 2 } }];
  const now = madeUpSnapshot([
    ...others.map((other) => madeUpPoint(9, { ...name, ...other })),
    madeUpPoint(5, { with: { k: 4, n: 8 }, parameters: { vlen: 128, lanes: 2 } }),
  ]);
  const verdicts = compare(now, madeUpSnapshot([madeUpPoint(5, name)])).map(({ verdict }) => verdict);
  expect(verdicts).toEqual(['new', 'new', 'new', 'new', 'unchanged']);
});

test('a point that is gone or is now skipped has vanished, and says which', () => {
  const [gone, unbuildable] = [madeUpPoint(5, { kernel: 'sad' }), madeUpPoint(7)];
  const now = { snapshot: madeUpSnapshot([]), skipped: [{ ...unbuildable, reason: 'too wide' }] };
  expect(compareRuns(now, madeUpSnapshot([gone, unbuildable]), 0)).toMatchObject([
    { verdict: 'vanished', acceptedCycles: 5, reason: 'the suite no longer has it' },
    { verdict: 'vanished', acceptedCycles: 7, reason: 'it is now skipped: too wide' },
  ]);
});

test('simulator, program and machine are each named only when they changed', () => {
  const before = madeUpSnapshot([madeUpPoint(5)]);
  const changed = (changes: Partial<Snapshot>) => compare({ ...before, ...changes }, before)[0].changed;
  const nothing = { simulator: false, program: false, machine: [] };
  expect(changed({})).toEqual(nothing);
  expect(changed({ points: [madeUpPoint(5, { program: 'edited' })] })).toEqual({ ...nothing, program: true });
  // The design overrides lanes, and the other parameter is new with the simulator.
  const machines = { core: { lanes: 8, loadLatency: 2, newOption: true } };
  expect(changed({ simulator: 'rebuilt', machines })).toEqual({ ...nothing, simulator: true });
  expect(changed({ machines: { core: { loadLatency: 3 } } })).toEqual({
    ...nothing,
    machine: [{ parameter: 'loadLatency', from: 2, to: 3 }],
  });
});

test('stall causes are listed by how much they grew', () => {
  const before = madeUpSnapshot([madeUpPoint(20, { stalls: { issue: 10, mispredict: 4, fetch: 6 } })]);
  const now = madeUpSnapshot([madeUpPoint(24, { stalls: { issue: 10, mispredict: 5, loadUse: 9 } })]);
  expect(JSON.stringify(compare(now, before)[0].stallChanges)).toBe('{"loadUse":9,"mispredict":1,"fetch":-6}');
});
