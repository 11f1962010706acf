import { describe, expect, test } from 'vitest';
import { mistakesOf, planOf, pointsOf } from '../../tests/support/plans.ts';

describe('a suite', () => {
  test('stands for its kernels, in any spelling, and repeats none', async () => {
    const { benchmarks } = await planOf('kernels: [dot, Linear_Algebra]');
    expect(benchmarks.map(({ kernel }) => kernel)).toEqual(['dot', 'gemv', 'axpy', 'transpose', 'spmv']);
  });

  test('gives its variants and parameters to the kernels that have them', async () => {
    const plan = await planOf('kernels: [{ name: dsp, variants: rvv, with: { taps: [4, 8], type: float64 } }]');
    expect(pointsOf(plan)).toEqual(['fir.rvv fir.rvv fft.rvv complex-multiply.rvv rgb-to-grey.rvv']);
    const type = 'float64';
    expect(plan.benchmarks.map((each) => each.with)).toEqual([
      { taps: 4, type },
      { taps: 8, type },
      { type },
      { type },
      {},
    ]);
  });

  test('can be excluded by its name', async () => {
    const text = 'kernels: [sad, systems]\nsweep: { lanes: [1, 2] }\nexclude: { lanes: 2, kernel: systems }';
    expect(pointsOf(await planOf(text))[1]).toBe('sad.scalar sad.rvv');
  });

  test('skips the kernels that a design cannot run', async () => {
    const plan = await planOf('set: { isa: rv32im }\nkernels: [dsp]');
    expect(pointsOf(plan)).toEqual(['fir.scalar (fft.scalar) (complex-multiply.scalar) rgb-to-grey.scalar']);
  });

  test.each([
    ['[sytems]', 'unknown kernel "sytems"; did you mean "systems"?'],
    ['[{ name: dsp, with: { tabs: 3 } }]', 'unknown dsp parameter "tabs"; did you mean "taps"?'],
    ['[{ name: dsp, with: { n: 100 } }]', 'fft n must be a power of two from 2 to 65536, not 100'],
    ['[{ name: dsp, variants: rv }]', 'unknown dsp variant "rv"; did you mean "rvv"?'],
  ])('refuses %s', async (kernels, message) => {
    expect(await mistakesOf(`kernels: ${kernels}`)).toEqual([expect.stringContaining(message)]);
  });
});

describe('a weight', () => {
  test("goes to each benchmark of its entry, and a kernel's own outranks its suite's", async () => {
    const { benchmarks } = await planOf(`kernels:
      - { name: crc32, weight: 0.5 }
      - { name: systems, weight: 2 }
      - { name: memcpy, weight: 7 }
      - strlen
      - { name: dot, weight: 3, with: { n: [8, 9] } }
      - sad`);
    expect(benchmarks.map(({ kernel, weight }) => `${kernel} ${weight}`).join()).toBe(
      'crc32 0.5,memcpy 7,strlen 2,falcon-sampler 2,dot 3,dot 3,sad undefined',
    );
  });

  test.each([
    ['[{ name: sad, weight: 0 }]', 's.yaml:1:32: weight must be a number from 0.000001 to 1000000, not 0'],
    [
      '[{ name: sad, weight: 2 }, { name: sad, weight: 3 }]',
      's.yaml:1:37: sad already has the weight 2 on line 1; keep one',
    ],
  ])('refuses %s', async (kernels, message) => {
    expect(await mistakesOf(`kernels: ${kernels}`)).toEqual([message]);
  });
});
