import { expect, test } from 'vitest';
import { expectRightAnswers } from '../../../tests/support/kernels.ts';
import { transformFilters } from './filter-transform.ts';
import { winograd } from './kernel.ts';
import { convolve } from './reference.ts';

const counting = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
const oneChannel = { inChannels: 1, outChannels: 1 };

test('the reference gives the textbook tile inside the border', () => {
  const output = convolve(counting(16), counting(9), { height: 4, width: 4, ...oneChannel });
  expect([output[5], output[6], output[9], output[10]]).toEqual([348, 393, 528, 573]);
});

test('the reference sees zeros around the image', () => {
  const output = convolve(counting(4), [9, 9, 9, 2, 4, 6, 9, 9, 9], { height: 1, width: 4, ...oneChannel });
  expect([...output]).toEqual([16, 28, 40, 22]);
});

test('the reference sums over input channels', () => {
  const filters = [1, 2, 3, 4].flatMap((centre) => [0, 0, 0, 0, centre, 0, 0, 0, 0]);
  expect([...convolve([10, 100], filters, { height: 1, width: 1, inChannels: 2, outChannels: 2 })]).toEqual([210, 430]);
});

test('the filter transform takes g0, (g0 + g1 + g2) / 2, (g0 - g1 + g2) / 2 and g2', () => {
  expect([...transformFilters([2, 4, 6, 0, 0, 0, 0, 0, 0], 1).slice(0, 4)]).toEqual([2, 6, 2, 6]);
});

test.each([
  { width: 45, height: 51, inChannels: 2, outChannels: 2 },
  { width: 1030, height: 4, inChannels: 1, outChannels: 2 },
  { width: 3, height: 3, inChannels: 1024, outChannels: 5 },
])('a layer may span several bands, long rows or the most channels: %j', (given) => {
  expectRightAnswers(winograd, given);
});
