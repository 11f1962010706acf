// Users' names for the built-in kernels, their variants and their parameters.
import { kernelNamed, kernelNames, resolveKernelValues } from '../../core-sim/kernels/catalogue.ts';
import type { Kernel } from '../../core-sim/kernels/kernel.ts';
import { matchName, readOneOf } from '../../core-sim/names.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { KernelProgram } from '../../core-sim/workload.ts';

export function isKernel(written: string): boolean {
  return matchName(written, kernelNames) !== undefined;
}

export function findKernel(written: string): Kernel {
  return kernelNamed(readOneOf('kernel', written, kernelNames));
}

export function variantNames({ variants }: Kernel): string[] {
  return variants.map(({ name }) => name);
}

export function readVariantName(kernel: Kernel, written: string): string {
  return readOneOf(`${kernel.name} variant`, written, variantNames(kernel));
}

export function readKernelParameterName(kernel: Kernel, written: string): string {
  return readOneOf(`${kernel.name} parameter`, written, Object.keys(kernel.parameters));
}

/** One variant of a built-in kernel, by default its first. */
export function kernelProgram(name: string, variant: string | undefined, given: Settings): KernelProgram {
  const kernel = findKernel(name);
  return {
    kind: 'kernel',
    kernel: kernel.name,
    variant: readVariantName(kernel, variant ?? kernel.variants[0].name),
    with: resolveKernelValues(kernel, given),
  };
}
