import { describe, expect, test } from 'vitest';
import { InputError } from '../input-error.ts';
import { readSetting } from '../setting.ts';
import { allKernels, resolveKernelValues } from './catalogue.ts';
import { gemm } from './gemm/kernel.ts';
import { byteCount } from './kernel.ts';
import { elementBytes } from './element-types.ts';
import { Random } from './random.ts';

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
    expect(inputsFor(1)).toEqual(inputsFor(1));
    expect(inputsFor(1)).not.toEqual(inputsFor(2));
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
