import { customExtensions } from '../extensions/custom-extension.ts';
import { InputError } from '../input-error.ts';
import { matchName, unknownName } from '../names.ts';
import { readSetting, type Settings, type SettingValue } from '../setting.ts';
import type { Workload } from '../workload.ts';
import { type Kernel, type KernelVariant, totalBytes } from './kernel.ts';
import { kernelsBySuite, registeredKernels } from './registry.ts';

const namesOf = (kernels: readonly Kernel[]): string[] => kernels.map(({ name }) => name);

export const kernelNames: readonly string[] = namesOf(registeredKernels);

export const suites: Readonly<Record<string, readonly string[]>> = Object.fromEntries(
  Object.entries(kernelsBySuite).map(([suite, kernels]) => [suite, namesOf(kernels)]),
);

function customVariants(kernel: string): KernelVariant[] {
  return customExtensions.flatMap(({ name, variants }): KernelVariant[] => {
    if (!Object.hasOwn(variants, kernel)) return [];
    const variant = variants[kernel];
    const source = `extensions/${name}/${kernel}.s`;
    return [{ ...variant, name, source, requires: (values) => [...variant.requires(values), name] }];
  });
}

const kernelsByName = new Map(
  registeredKernels.map((own) => [own.name, { ...own, variants: [...own.variants, ...customVariants(own.name)] }]),
);

/** With the variants that custom extensions bring. Throws an InputError if there is no such kernel. */
export function kernelNamed(name: string): Kernel {
  const kernel = kernelsByName.get(name);
  if (!kernel) throw new InputError(unknownName('kernel', name, kernelNames));
  return kernel;
}

/** The arithmetic operations that a workload stands for. Only a built-in kernel says. */
export function operationsOf({ program }: Workload): number | undefined {
  return program.kind === 'kernel' ? kernelNamed(program.kernel).layout(program.with).operations : undefined;
}

export function allKernels(): Kernel[] {
  return kernelNames.map(kernelNamed);
}

const MEBIBYTE = 2 ** 20;

/** The most that a kernel's inputs and outputs may take together. */
const MOST_MEBIBYTES = 64;

function readGiven({ name: kernelName, parameters }: Kernel, given: Settings): Settings {
  const names = Object.keys(parameters);
  const read: Record<string, SettingValue> = {};
  for (const [written, value] of Object.entries(given)) {
    const name = matchName(written, names);
    if (name === undefined) throw new InputError(unknownName(`${kernelName} parameter`, written, names));
    read[name] = readSetting(name, parameters[name], value);
  }
  return read;
}

function requireDataToFit(kernel: Kernel, values: Settings): void {
  const { inputs, outputs, scratchBytes = 0 } = kernel.layout(values);
  const mebibytes = (totalBytes([...Object.values(inputs), ...Object.values(outputs)]) + scratchBytes) / MEBIBYTE;
  if (mebibytes <= MOST_MEBIBYTES) return;
  throw new InputError(
    `the data of ${kernel.name} would take ${Math.ceil(mebibytes)} MiB, and the limit is ${MOST_MEBIBYTES} MiB; choose smaller sizes`,
  );
}

/** If one of these variants cannot take the kernel's default `type`, another that they all can. */
export function defaultsToSuit({ parameters, variants }: Kernel, names: readonly string[]): Settings {
  const lists = variants.flatMap(({ name, types }) => (types && names.includes(name) ? [types] : []));
  const common = lists.flat().filter((type) => lists.every((types) => types.includes(type)));
  return common.length === 0 || common.some((type) => type === parameters.type.default) ? {} : { type: common[0] };
}

/** A value for every parameter of the kernel. Throws an InputError that gives the cause. */
export function resolveKernelValues(kernel: Kernel, given: Settings): Settings {
  const read = readGiven(kernel, given);
  const valueOf = (name: string): SettingValue => {
    const parameter = kernel.parameters[name];
    return read[name] ?? (parameter.defaultsTo ? valueOf(parameter.defaultsTo) : parameter.default);
  };
  const values = Object.fromEntries(Object.keys(kernel.parameters).map((name) => [name, valueOf(name)]));
  requireDataToFit(kernel, values);
  return values;
}
