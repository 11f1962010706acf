import { readdirSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { InputError } from '../input-error.ts';
import { readSetting } from '../setting.ts';
import { allKernels, kernelNamed, kernelNames, resolveKernelValues } from './catalogue.ts';
import { gemm } from './gemm/kernel.ts';
import { byteCount } from './kernel.ts';
import { elementBytes } from './element-types.ts';
import { Random } from './random.ts';
import { kernelWork } from './work.ts';

describe.each(allKernels())('$name', (kernel) => {
  const defaults = resolveKernelValues(kernel, {});
  const inputsFor = (seed: number) => kernel.problem(defaults, new Random(seed)).inputs;

  test('has a seed, and a valid default for every parameter', () => {
    expect(defaults).toHaveProperty('seed');
    for (const [name, parameter] of Object.entries(kernel.parameters)) {
      expect(readSetting(name, parameter, defaults[name])).toBe(parameter.default);
    }
  });

  test('has inputs that follow from the seed', () => {
    const first = inputsFor(1);
    expect([1, 2].map((seed) => isDeepStrictEqual(first, inputsFor(seed)))).toEqual([true, false]);
  });

  test('makes inputs and a reference of the sizes that its layout states', () => {
    const { inputs, outputs } = kernel.layout(defaults);
    const problem = kernel.problem(defaults, new Random(1));
    const contents = { ...problem.inputs, ...problem.reference() };
    for (const [label, array] of Object.entries({ ...inputs, ...outputs })) {
      expect(contents[label].length * elementBytes(array.type), label).toBe(byteCount(array));
    }
  });
});

test('every folder is in the catalogue, under the name of its kernel', () => {
  const folders = readdirSync(new URL('.', import.meta.url)).filter(
    (name) => !name.includes('.') && name !== 'include',
  );
  expect(allKernels().map(({ name }) => name)).toEqual(kernelNames);
  expect(kernelNames.toSorted()).toEqual(folders.sort());
});

test.each([
  ['gemm', { m: 2, n: 3, k: 5, type: 'int8' }, 2 * 30, 10 + 15 + 4 * 6],
  ['conv2d', { width: 2, height: 1, inChannels: 1, outChannels: 1 }, 2 * 18, 4 * (12 + 9 + 2)],
  ['winograd', { width: 2, height: 1, inChannels: 1, outChannels: 1 }, 2 * 18, 4 * (16 + 16 + 2)],
  ['lenet5', {}, 2 * 416_520, 4 * (1024 + 61_706 + 10)],
  ['fft', { n: 8 }, 5 * 8 * 3, 2 * 8 * 8],
  ['memcpy', { n: 100 }, 0, 200],
])('the work of %s %j leaves out tables, and counts the plain algorithm', (kernel, given, operations, bytes) => {
  expect(kernelWork({ kernel, with: resolveKernelValues(kernelNamed(kernel), given) })).toEqual({ operations, bytes });
});

describe('resolveKernelValues', () => {
  test('lets a parameter follow another unless it is given', () => {
    expect(resolveKernelValues(gemm, { n: 7 })).toMatchObject({ m: 7, n: 7, k: 7 });
    expect(resolveKernelValues(gemm, { n: 7, k: 2 })).toMatchObject({ m: 7, n: 7, k: 2 });
  });

  test('reads names and values in any spelling', () => {
    expect(resolveKernelValues(gemm, { N: '0x10', type: 'Float_32' })).toMatchObject({ n: 16, type: 'float32' });
  });

  test.each([
    [{ sed: 1 }, 'unknown gemm parameter "sed"; did you mean "seed"?'],
    [{ n: 0 }, 'n must be a whole number from 1 to 65536, not 0'],
    [{ n: 4096 }, 'the data of gemm would take 192 MiB, and the limit is 64 MiB; choose smaller sizes'],
  ])('refuses %j', (given, message) => {
    expect(() => resolveKernelValues(gemm, given)).toThrow(new InputError(message));
  });
});
