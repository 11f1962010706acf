import { expect, test } from 'vitest';
import { expectRightAnswers } from '../../../tests/support/kernels.ts';
import { transformFilters } from './filter-transform.ts';
import { winograd } from './kernel.ts';

test('the filter transform takes g0, (g0 + g1 + g2) / 2, (g0 - g1 + g2) / 2 and g2', () => {
  expect([...transformFilters([2, 4, 6, 0, 0, 0, 0, 0, 0], 1)].slice(0, 4)).toEqual([2, 6, 2, 6]);
});

test.each([
  { width: 45, height: 51, inChannels: 2, outChannels: 2 },
  { width: 1030, height: 4, inChannels: 1, outChannels: 2 },
  { width: 3, height: 3, inChannels: 1024, outChannels: 5 },
])('a layer may span several bands, long rows or the most channels: %j', (given) => {
  expectRightAnswers(winograd, given);
});
