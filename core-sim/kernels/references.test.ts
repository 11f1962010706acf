// The references decide what is right, so they are held to answers that are known from elsewhere.
import { describe, expect, test } from 'vitest';
import { kernelNamed, resolveKernelValues } from './catalogue.ts';
import { checksumOf } from './crc32/polynomial.ts';
import { THRESHOLDS } from './falcon-sampler/thresholds.ts';
import { fourierTransform } from './fft/reference.ts';
import { maxPool } from './pooling.ts';
import { Random } from './random.ts';
import { randomPattern } from './spmv/pattern.ts';

function referenceOf(name: string, given = {}) {
  const kernel = kernelNamed(name);
  return kernel.problem(resolveKernelValues(kernel, given), new Random(1)).reference();
}

test('crc32 gives the standard check value', () => {
  expect(checksumOf(Buffer.from('123456789'))).toBe(0xcbf43926);
});

test('fft turns a delayed impulse into a phase that falls with frequency', () => {
  const [real, imaginary] = fourierTransform([
    [0, 0, 0, 1, 0, 0, 0, 0],
    [0, 0, 0, 0, 0, 0, 0, 0],
  ]);
  const angles = real.map((_, frequency) => (-2 * Math.PI * 3 * frequency) / 8);
  expect(real).toEqual(angles.map((angle) => expect.closeTo(Math.cos(angle), 12)));
  expect(imaginary).toEqual(angles.map((angle) => expect.closeTo(Math.sin(angle), 12)));
});

test('pooling takes the greatest of windows that overlap', () => {
  const pooled = maxPool([-1, -5, -3, -4, -9, -2], { channels: 1, height: 1, width: 2, window: 2, stride: 1 });
  expect([...pooled]).toEqual([-1, -2]);
});

test('conv2d and winograd compute the same layer by default', () => {
  expect(referenceOf('conv2d', { height: 1 })).toEqual(referenceOf('winograd', { height: 1 }));
  const defaults = resolveKernelValues(kernelNamed('winograd'), {});
  expect(resolveKernelValues(kernelNamed('conv2d'), {})).toMatchObject(defaults);
});

test.each(['int32', 'float32'])('the %s scores of lenet5 depend on the picture', (type) => {
  const scores = Array.from(referenceOf('lenet5', { type, images: 2 }).scores);
  expect(new Set(scores).size).toBeGreaterThan(18);
  expect(Math.max(...scores.slice(0, 10).map((score, at) => Math.abs(score - scores[10 + at])))).toBeGreaterThan(0.01);
});

test('a sparse matrix has rows of many lengths, with distinct columns, and an exact total', () => {
  const { starts, indices } = randomPattern(51, 9, 4, new Random(1));
  const rows = starts.slice(1).map((end, row) => indices.slice(starts[row], end));
  expect(indices).toHaveLength(51 * 4);
  expect(new Set(rows.map(({ length }) => length)).size).toBe(9);
  expect(rows.every((row) => row.every((column, at) => column < (row[at + 1] ?? 9)))).toBe(true);
});

describe('falcon-sampler', () => {
  test('has the thresholds of a half-Gaussian of deviation 1.8205', () => {
    const from = (first: number) =>
      Array.from({ length: 19 - first }, (_, z) => Math.exp(-((first + z) ** 2) / 2 / 1.8205 ** 2)).reduce(
        (a, b) => a + b,
      );
    for (const [index, threshold] of THRESHOLDS.entries()) {
      const exact = (2 ** 72 * from(index + 1)) / from(0);
      // Each of the probabilities that it sums was rounded down.
      expect(Math.abs(Number(threshold) - exact)).toBeLessThan(exact * 1e-12 + THRESHOLDS.length - index);
    }
  });

  test('draws every size of sample', () => {
    expect(new Set(Array.from(referenceOf('falcon-sampler').squares)).size).toBe(THRESHOLDS.length + 1);
  });
});
