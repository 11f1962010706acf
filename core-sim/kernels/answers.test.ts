// Every variant of every kernel in the catalogue is held to its reference here.
import { describe, expect, test } from 'vitest';
import { hartOptions, kernelProgram, mistakeOf } from '../../tests/support/kernels.ts';
import { hasVectors, parseIsa } from '../isa/isa-string.ts';
import type { NumberSetting, Settings } from '../setting.ts';
import { buildKernel, whyVariantCannotRun } from './build.ts';
import { allKernels, resolveKernelValues } from './catalogue.ts';
import type { Kernel, KernelVariant } from './kernel.ts';
import { Random } from './random.ts';

const SMALL_SIZES = [1, 2, 3, 4, 5, 7, 8, 11, 13];
/** Each is one past a whole vector at some VLEN. */
const LARGE_SIZES = [17, 33, 65, 129, 257];
const VLENS = Array.from({ length: 12 }, (_, doublings) => 32 << doublings);
const LMULS = [1, 2, 4, 8];
const CASES_PER_VARIANT = 6;
const VLENS_PER_CASE = 2;
/** Several small sizes can multiply to a long run, and are then drawn again. */
const MOST_OPERATIONS = 200_000;
const MOST_DRAWS = 8;

/** Every combination of the kernel's choices, such as its element types. */
function choicesOf({ parameters }: Kernel): Settings[] {
  return Object.entries(parameters).reduce<Settings[]>(
    (combinations, [name, parameter]) => {
      if (parameter.type !== 'choice' && parameter.type !== 'switch') return combinations;
      const choices = parameter.type === 'choice' ? parameter.choices : [false, true];
      return combinations.flatMap((values) => choices.map((choice) => ({ ...values, [name]: choice })));
    },
    [{}],
  );
}

/** All sizes at their least, then all small, and then each in turn large while the others are small. */
function awkwardSizes(kernel: Kernel, random: Random): Settings[] {
  const sizes = Object.entries(kernel.parameters).filter(
    (entry): entry is [string, NumberSetting] => entry[1].type === 'integer' && !['seed', 'lmul'].includes(entry[0]),
  );
  const pick = (choices: number[], size: NumberSetting) => {
    const quick = choices.filter((choice) => choice <= Math.min(4 * size.default + 1, size.max));
    const chosen = quick[random.integer(0, quick.length - 1)] ?? size.default;
    const value = Math.max(chosen, size.min);
    return size.powerOfTwo ? 2 ** Math.floor(Math.log2(value)) : value;
  };
  const withLarge = (large?: string, draws = 1): Settings => {
    const drawn = Object.fromEntries(
      sizes.map(([name, size]) => [name, pick(name === large ? LARGE_SIZES : SMALL_SIZES, size)]),
    );
    const { operations } = kernel.layout(resolveKernelValues(kernel, drawn));
    return operations > MOST_OPERATIONS && draws < MOST_DRAWS ? withLarge(large, draws + 1) : drawn;
  };
  // A kernel with a fixed problem, whose only size repeats it, has few ways to be awkward and is slow to assemble.
  if (sizes.every(([, size]) => size.default === 1)) return [1, 2].map((repeats) => ({ [sizes[0][0]]: repeats }));
  return [
    Object.fromEntries(sizes.map(([name, { min }]) => [name, min])),
    withLarge(),
    ...Array.from({ length: CASES_PER_VARIANT - 2 }, (_, turn) => withLarge(sizes[turn % sizes.length][0])),
  ];
}

/** The ISAs with nothing but what the variant says it needs, and one with more that it may choose to use. */
function isasFor(variant: KernelVariant, values: Settings): string[] {
  const required = variant.requires(values).join('_');
  return [`rv32i_${required}`, `rv64i_${required}`, `rv32gcb_${required}`, `rv64gcb_${required}`, `rv32i_${required}`];
}

describe.each(allKernels())('$name', (kernel) => {
  for (const [position, variant] of kernel.variants.entries()) {
    test(`${variant.name} is right for every choice, at awkward sizes, on both XLENs and at every VLEN`, () => {
      const random = new Random(Number(process.env.RVSWEEP_TEST_SEED ?? 1) * kernel.variants.length + position);
      const choices = choicesOf(kernel).filter(({ type }) => variant.types?.some((each) => each === type) ?? true);
      for (const [index, sizes] of awkwardSizes(kernel, random).entries()) {
        const lmul: Settings =
          'lmul' in kernel.parameters ? { lmul: LMULS[(index + (index >> 2)) % LMULS.length] } : {};
        const given = { ...choices[index % choices.length], ...sizes, ...lmul, seed: index };
        const source = kernelProgram(kernel, variant.name, given);
        const isas = isasFor(variant, source.with);
        const isa = isas[index % isas.length];
        const built = buildKernel(source, hartOptions(isa));
        const vlens = VLENS.filter((vlen) => !whyVariantCannotRun(source, hartOptions(isa, vlen)));
        // One short and one long register, and others in the next case.
        const stride = Math.ceil(vlens.length / VLENS_PER_CASE);
        const first = (index + Math.floor(index / stride)) % stride;
        const usesVectors = variant.name !== 'scalar' && hasVectors(parseIsa(isa));
        for (const vlen of usesVectors ? vlens.filter((_, at) => at % stride === first) : [vlens[0]]) {
          const where = `${JSON.stringify(source.with)} on ${isa} at vlen ${vlen}`;
          expect(mistakeOf(built, hartOptions(isa, vlen)), where).toBeUndefined();
        }
      }
    });
  }
});
