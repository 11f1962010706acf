// Paths that only larger sizes take: far rows, several bands, more stages and rounds.
import { test } from 'vitest';
import { expectRightAnswers } from '../../tests/support/kernels.ts';
import type { Settings } from '../setting.ts';
import { kernelNamed } from './catalogue.ts';

test.each<[string, Settings]>([
  ['transpose', { m: 201, n: 302 }],
  ['transpose', { m: 259, n: 261, type: 'float64' }],
  ['conv2d', { width: 521, height: 3, inChannels: 3, outChannels: 1 }],
  ['conv2d', { width: 521, height: 3, inChannels: 1, outChannels: 2, method: 'im2col' }],
  ['conv2d', { width: 4, height: 1, inChannels: 23, outChannels: 4 }],
  ['maxpool', { width: 301, height: 2, channels: 2, window: 3 }],
  ['fft', { n: 2048, type: 'float64' }],
  ['crc32', { n: 3079 }],
])('%s is right with %j', (name, given) => {
  expectRightAnswers(kernelNamed(name), given);
});
