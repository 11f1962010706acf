import { expect, test } from 'vitest';
import { expectRightAnswers } from '../../../tests/support/kernels.ts';
import { multiplyMatrices } from '../matrices.ts';
import { gemm } from './kernel.ts';

test('the reference multiplies rows by columns', () => {
  expect([...multiplyMatrices([2, 3, 4, 5, 6, 7, 8, 9, 1], [10, 20, 30], 3)]).toEqual([200, 380, 290]);
  expect([...multiplyMatrices([1, 2], [1, 2, 3, 4, 5, 6], 2)]).toEqual([9, 12, 15]);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11])('a depth of %i fills and drains the software pipeline', (k) => {
  expectRightAnswers(gemm, { m: 4 + (k % 4), n: 7, k });
});

test.each([
  { m: 9, n: 5, k: 168 },
  { m: 9, n: 5, k: 169 },
  { m: 14, n: 5, k: 701, type: 'int8' },
  { m: 5, n: 5, k: 521, type: 'float64' },
  { m: 5, n: 521, k: 7 },
  { m: 5, n: 2053, k: 7, type: 'int8' },
])('rows may lie further apart than an immediate reaches: %j', (given) => {
  expectRightAnswers(gemm, given);
});
