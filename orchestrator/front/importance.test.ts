import { expect, test } from 'vitest';
import { importanceOf } from './importance.ts';

const LEVELS = [0, 1, 2, 3];
const grid = LEVELS.flatMap((a) => LEVELS.flatMap((b) => LEVELS.map((c) => [a, b, c])));
const sharesOf = (target: (row: number[]) => number, rows = grid) => importanceOf(rows, rows.map(target));
const about = (...shares: number[]) => shares.map((share) => expect.closeTo(share, 2));

test('importance is the share of the variance, and an idle feature has none', () => {
  // Variances go with the squares of the slopes: 9 to 1.
  expect(sharesOf(([a, b]) => 3 * a + b)).toEqual(about(0.9, 0.1, 0));
});

test('features that only matter together share the credit', () => {
  expect(sharesOf(([a, , c]) => Math.min(a, c))).toEqual(about(0.5, 0, 0.5));
});

test('a feature gets no credit for going with another that matters', () => {
  expect(
    sharesOf(
      ([a]) => a,
      grid.filter(([a, b]) => b <= a),
    ),
  ).toEqual(about(1, 0, 0));
});

test('nothing matters to a constant', () => {
  expect(sharesOf(() => 0.1)).toEqual([0, 0, 0]);
});
