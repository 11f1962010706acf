// Users' names for the built-in kernels, their variants and their parameters.
import { InputError } from '../../core-sim/input-error.ts';
import {
  defaultsToSuit,
  kernelNamed,
  kernelNames,
  resolveKernelValues,
  suites,
} from '../../core-sim/kernels/catalogue.ts';
import type { Kernel } from '../../core-sim/kernels/kernel.ts';
import { matchName, readOneOf } from '../../core-sim/names.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { KernelProgram } from '../../core-sim/workload.ts';

export function isKernel(written: string): boolean {
  return matchName(written, kernelNames) !== undefined;
}

/** The kernel of that name, or the kernels of that suite. */
export function findKernels(written: string): { readonly suite?: string; readonly kernels: readonly Kernel[] } {
  const name = readOneOf('kernel', written, [...kernelNames, ...Object.keys(suites)]);
  if (Object.hasOwn(suites, name)) return { suite: name, kernels: suites[name].map(kernelNamed) };
  return { kernels: [kernelNamed(name)] };
}

export function findKernel(written: string): Kernel {
  const { suite, kernels } = findKernels(written);
  if (suite) throw new InputError(`${suite} is a suite; name one of its kernels: ${suites[suite].join(', ')}`);
  return kernels[0];
}

export function suiteOf({ name }: Kernel): string | undefined {
  return Object.keys(suites).find((suite) => suites[suite].includes(name));
}

export function variantNames({ variants }: Kernel): string[] {
  return variants.map(({ name }) => name);
}

export function readVariantName(kernel: Kernel, written: string): string {
  return readOneOf(`${kernel.name} variant`, written, variantNames(kernel));
}

/** One variant of a built-in kernel, by default its first. */
export function kernelProgram(name: string, variant: string | undefined, given: Settings): KernelProgram {
  const kernel = findKernel(name);
  const chosen = readVariantName(kernel, variant ?? kernel.variants[0].name);
  return {
    kind: 'kernel',
    kernel: kernel.name,
    variant: chosen,
    with: resolveKernelValues(kernel, { ...defaultsToSuit(kernel, [chosen]), ...given }),
  };
}
