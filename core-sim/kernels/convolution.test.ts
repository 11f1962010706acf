import { expect, test } from 'vitest';
import { convolve } from './convolution.ts';

const counting = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
const oneChannel = { inChannels: 1, outChannels: 1 };

test('the reference gives the textbook tile inside the border', () => {
  const output = convolve(counting(16), counting(9), { height: 4, width: 4, ...oneChannel }, 3);
  expect([output[5], output[6], output[9], output[10]]).toEqual([348, 393, 528, 573]);
});

test('the reference sees zeros around the image', () => {
  const output = convolve(counting(4), [9, 9, 9, 2, 4, 6, 9, 9, 9], { height: 1, width: 4, ...oneChannel }, 3);
  expect([...output]).toEqual([16, 28, 40, 22]);
});

test('the reference sums over input channels', () => {
  const filters = [1, 2, 3, 4].flatMap((centre) => [0, 0, 0, 0, centre, 0, 0, 0, 0]);
  expect([...convolve([10, 100], filters, { height: 1, width: 1, inChannels: 2, outChannels: 2 }, 3)]).toEqual([
    210, 430,
  ]);
});

test('valid padding keeps only the outputs that see no border', () => {
  const output = convolve(counting(16), counting(9), { height: 4, width: 4, ...oneChannel }, 3, 'valid');
  expect([...output]).toEqual([348, 393, 528, 573]);
});
