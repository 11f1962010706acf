// The programs on which rvsweep is timed beside QEMU.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync } from 'node:fs';
import path from 'node:path';
import { parseIsa } from '../../core-sim/isa/isa-string.ts';
import { buildKernel } from '../../core-sim/kernels/build.ts';
import { kernelNamed, resolveKernelValues } from '../../core-sim/kernels/catalogue.ts';
import type { Settings } from '../../core-sim/setting.ts';
import { packageRoot } from '../../orchestrator/package-root.ts';
import { neededTool } from './needed-tool.ts';
import { writeElf } from './write-elf.ts';

export const VLEN = 512;
const FIXTURES = path.join(packageRoot, 'tests/fixtures');
const KERNELS = ['gemm', 'sad', 'winograd'];

export interface SpeedProgram {
  readonly name: string;
  /** What QEMU runs. */
  readonly elf: string;
  /** Set if rvsweep runs it as a built-in kernel, making its data and checking its answer. */
  readonly kernel?: { readonly name: string; readonly variant: string; readonly with: Settings };
}

/** The programs that were measured on RTL, repeated until they are long. */
export function longPrograms(folder: string, kind: 'scalar' | 'vector'): SpeedProgram[] {
  const names = kind === 'scalar' ? ['gemm', 'sad', 'state-machine'] : KERNELS;
  return names.map((name) => {
    const elf = path.join(folder, `${kind}-${name}.elf`);
    copyFileSync(path.join(FIXTURES, 'measured/programs/long', path.basename(elf)), elf);
    chmodSync(elf, 0o755);
    return { name, elf };
  });
}

export const LARGE: Readonly<Record<string, Settings>> = {
  gemm: { n: 320 },
  sad: { width: 256, height: 256 },
  winograd: { width: 128, height: 128, inChannels: 24, outChannels: 24 },
};

export function builtInKernels(folder: string, variant: 'scalar' | 'rvv'): SpeedProgram[] {
  const isa = parseIsa(variant === 'scalar' ? 'rv32im' : 'rv32im_zve32x');
  return KERNELS.map((name) => {
    const values = resolveKernelValues(kernelNamed(name), LARGE[name]);
    const source = { kind: 'kernel', kernel: name, variant, with: values } as const;
    const elf = path.join(folder, `${name}-${variant}.elf`);
    writeElf(elf, buildKernel(source, { isa, vlen: VLEN, agnosticFill: 'undisturbed' }).program);
    return { name, elf, kernel: { name, variant, with: LARGE[name] } };
  });
}

export function compiledPrograms(folder: string, isa: string, names: readonly string[]): SpeedProgram[] {
  const target = [`--target=riscv${parseIsa(isa).xlen}-unknown-elf`, `-march=${isa}`, '-mno-relax', '-fuse-ld=lld'];
  const flags = [...target, '-O2', '-ffreestanding', '-nostdlib', '-fno-math-errno'];
  return names.map((name) => {
    const elf = path.join(folder, `${name}-${isa}.elf`);
    execFileSync(neededTool('clang'), [...flags, path.join(FIXTURES, `speed/${name}.c`), '-o', elf]);
    return { name, elf };
  });
}
