// Builds and runs built-in kernels.
import { expect } from 'vitest';
import type { HartOptions } from '../../core-sim/hart/hart.ts';
import { parseIsa } from '../../core-sim/isa/isa-string.ts';
import { buildKernel, type BuiltKernel } from '../../core-sim/kernels/build.ts';
import { resolveKernelValues } from '../../core-sim/kernels/catalogue.ts';
import type { Kernel } from '../../core-sim/kernels/kernel.ts';
import { executionSettingsOf } from '../../core-sim/machine/custom-hardware.ts';
import { resolveMachine } from '../../core-sim/machine/resolve.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { KernelProgram } from '../../core-sim/workload.ts';
import { runOnce } from './run-program.ts';

export function kernelProgram(kernel: Kernel, variant: string, given: Settings = {}): KernelProgram {
  return { kind: 'kernel', kernel: kernel.name, variant, with: resolveKernelValues(kernel, given) };
}

export function leastSizes({ parameters }: Kernel): Settings {
  return Object.fromEntries(
    Object.entries(parameters).flatMap(([name, each]) => ('min' in each ? [[name, each.min]] : [])),
  );
}

export function hartOptions(isa: string, vlen = 128): HartOptions {
  return { isa: parseIsa(isa), vlen, agnosticFill: 'ones', settings: executionSettingsOf(resolveMachine({ isa })) };
}

/** Runs a built kernel, and gives what its check finds wrong. */
export function mistakeOf(built: BuiltKernel, options: HartOptions): string | undefined {
  const { memory, exitCode } = runOnce(built.program, { ...options, isa: options.isa.name, accelerate: true });
  expect(exitCode).toBe(0);
  return built.check(memory);
}

/** Checks the answers of the scalar and rvv variants, at sizes that matter to one kernel alone. */
export function expectRightAnswers(kernel: Kernel, given: Settings, vlen = 128): void {
  const options = hartOptions('rv32gv', vlen);
  for (const variant of ['scalar', 'rvv']) {
    expect(mistakeOf(buildKernel(kernelProgram(kernel, variant, given), options), options), variant).toBeUndefined();
  }
}
