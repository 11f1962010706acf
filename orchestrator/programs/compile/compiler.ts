import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { InputError } from '../../../core-sim/input-error.ts';
import type { Xlen } from '../../../core-sim/isa/isa-string.ts';
import { MEBIBYTE } from '../../files/file-source.ts';

const LONGEST_SECONDS = 120;
const MOST_MESSAGE_BYTES = 16 * MEBIBYTE;

export interface Compiler {
  readonly family: 'clang' | 'gcc';
  /** As it is called on PATH. */
  readonly name: string;
  readonly path: string;
}

export interface Answer {
  readonly succeeded: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

/** What makes the compiler build for a bare RISC-V core. One GCC does both XLENs, by `-march`. */
export function targetFlags({ family }: Compiler, xlen: Xlen): string[] {
  return family === 'clang' ? [`--target=riscv${xlen}-unknown-elf`] : [];
}

export function linkFlags({ family }: Compiler): string[] {
  return ['-nostdlib', '-static', family === 'clang' ? '-fuse-ld=lld' : '-no-pie'];
}

/** Runs the compiler, with no shell. Its messages are in English, so that they can be read for their places. */
export function runCompiler(compiler: Compiler, args: readonly string[], cwd: string, input = ''): Answer {
  const { status, stdout, stderr, error } = spawnSync(compiler.path, args, {
    cwd,
    input,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
    timeout: LONGEST_SECONDS * 1000,
    maxBuffer: MOST_MESSAGE_BYTES,
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT') {
    throw new InputError(`${compiler.name} did not finish within the limit of ${LONGEST_SECONDS} s`);
  }
  return { succeeded: status === 0, stdout: stdout ?? '', stderr: stderr || (error?.message ?? '') };
}

export function inScratchFolder<Value>(work: (folder: string) => Value): Value {
  const folder = mkdtempSync(path.join(tmpdir(), 'rvsweep-build-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Whether the compiler takes these flags, on a program of one instruction. */
export function accepts(compiler: Compiler, flags: readonly string[]): boolean {
  const args = [...flags, '-x', 'assembler', '-', '-o', 'probe'];
  return inScratchFolder((folder) => runCompiler(compiler, args, folder, '.globl _start\n_start: nop\n').succeeded);
}
