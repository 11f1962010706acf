import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hypervolume, hypervolumeShare } from './hypervolume.ts';
import { covers, paretoFront, type Vector } from './pareto.ts';

const SIDE = 5;

/** Small whole numbers, so that ties are common. */
const clouds = fc
  .integer({ min: 1, max: 4 })
  .chain((length) =>
    fc.array(fc.array(fc.nat(SIDE), { minLength: length, maxLength: length }), { minLength: 1, maxLength: 30 }),
  );

test('a front holds each vector that no other beats, once', () => {
  const property = fc.property(clouds, (cloud) => {
    const unbeaten = cloud.filter((one) => !cloud.some((other) => covers(other, one) && !covers(one, other)));
    expect(paretoFront(cloud, (vector) => vector).map(String)).toEqual([...new Set(unbeaten.map(String))].sort());
  });
  fc.assert(property);
});

test('of equal items, the tie-break chooses', () => {
  expect(
    paretoFront(
      ['long', 'a', 'mid'],
      () => [1, 1],
      (left, right) => left.length - right.length,
    ),
  ).toEqual(['a']);
});

test('hypervolume counts the unit cells that some vector covers', () => {
  const property = fc.property(clouds, (cloud) => {
    const cells = cloud[0].reduce<Vector[]>(
      (all) => all.flatMap((cell) => Array.from({ length: SIDE }, (_, value) => [...cell, value])),
      [[]],
    );
    const covered = cells.filter((cell) => cloud.some((vector) => covers(vector, cell)));
    expect(
      hypervolume(
        cloud,
        cloud[0].map(() => SIDE),
      ),
    ).toBe(covered.length);
  });
  fc.assert(property);
});

test("a share is measured to a tenth beyond the true front's worst values", () => {
  // The reference is (11, 11). Each end covers 11 * 1, and they share 1 * 1.
  expect(
    hypervolumeShare(
      [[0, 10]],
      [
        [0, 10],
        [10, 0],
      ],
    ),
  ).toBeCloseTo(11 / 21);
});
