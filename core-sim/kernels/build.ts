// Turns a variant of a kernel into a program, with its inputs linked in.
import type { HartOptions } from '../hart/hart.ts';
import type { Memory } from '../hart/memory.ts';
import { InputError } from '../input-error.ts';
import { widestElement } from '../isa/isa-string.ts';
import { unknownName } from '../names.ts';
import { assemble, type LinkedData } from '../program/assembler/assemble.ts';
import type { Program } from '../program/program.ts';
import type { KernelProgram } from '../workload.ts';
import { kernelNamed } from './catalogue.ts';
import { findStrayWrite, findWrongElement } from './check.ts';
import { extensionConstants, kernelConstants, settingConstants } from './constants.ts';
import { encodeElements } from './element-types.ts';
import { byteCount, type Contents, type KernelVariant, type Layout } from './kernel.ts';
import { Random } from './random.ts';
import { variantSources } from './sources.ts';

export interface BuiltKernel {
  readonly program: Program;
  /** What is wrong with the memory that the program left, or undefined if its answer is right. */
  check(memory: Memory): string | undefined;
}

/** Unused bytes on both sides of every array, which show a write that strays. Arrays are also aligned to this. */
const GUARD_BYTES = 256;

/** Fills guards, scratch space and outputs. As a number of any type, it is too large to pass unnoticed. */
const GARBAGE = 0x7b;

function variantOf({ kernel, variant }: KernelProgram): KernelVariant {
  const { variants } = kernelNamed(kernel);
  const found = variants.find(({ name }) => name === variant);
  if (found) return found;
  const names = variants.map(({ name }) => name);
  throw new InputError(unknownName('variant', variant, names));
}

/** Why a machine cannot run a variant, or undefined if it can. */
export function whyVariantCannotRun(source: KernelProgram, { isa, vlen }: HartOptions): string | undefined {
  const variant = variantOf(source);
  const required = variant.requires(source.with);
  const missing = [...new Set(required)].filter((extension) => !isa.extensions.has(extension));
  const needs = `the ${source.variant} variant of ${source.kernel} needs`;
  if (missing.length > 0) return `${needs} ${missing.join(' and ')}, which isa ${isa.name} lacks`;
  if (variant.types && !variant.types.some((type) => type === source.with.type)) {
    return `${needs} type ${variant.types.join(' or ')}`;
  }
  if (vlen < (variant.leastVlen ?? 0)) return `${needs} a vlen of at least ${variant.leastVlen}`;
  if (required.some((extension) => extension.startsWith('zve64')) && widestElement(isa, vlen) < 64) {
    return `${needs} 64-bit elements, and so a vlen of at least 64`;
  }
  return undefined;
}

function linkedData(layout: Layout, inputs: Contents): LinkedData[] {
  const garbage = (count: number): Uint8Array => new Uint8Array(count).fill(GARBAGE);
  const arrays = [
    ...Object.entries(layout.inputs).map(([label, { type }]) => ({
      label,
      bytes: encodeElements(type, inputs[label]),
    })),
    ...Object.entries(layout.outputs).map(([label, array]) => ({ label, bytes: garbage(byteCount(array)) })),
  ];
  const guard = (label: string): LinkedData => ({ label, bytes: garbage(GUARD_BYTES), alignment: 1 });
  return arrays.flatMap(({ label, bytes }) => [
    guard(`before_${label}`),
    { label, bytes, alignment: GUARD_BYTES },
    guard(`after_${label}`),
  ]);
}

/** `text` can stand in for the variant's own assembly, to hold other code to the same inputs and the same check. */
export function buildKernel(source: KernelProgram, { isa, settings = {} }: HartOptions, text?: string): BuiltKernel {
  const kernel = kernelNamed(source.kernel);
  const { name, files } = variantSources(kernel, variantOf(source));
  const layout = kernel.layout(source.with);
  const problem = kernel.problem(source.with, new Random(Number(source.with.seed)));
  const symbols = {
    ...kernelConstants(kernel, source.with),
    ...extensionConstants(isa),
    ...settingConstants(settings),
    GUARD_BYTES,
    GARBAGE,
  };
  const program = assemble(
    { name, files: { ...files, [name]: text ?? files[name] } },
    { isa, symbols, data: linkedData(layout, problem.inputs) },
  );
  let expected: Contents | undefined;
  return {
    program,
    check: (memory) =>
      findStrayWrite(program, layout, memory) ??
      findWrongElement(program, layout, (expected ??= problem.reference()), memory),
  };
}
