// What can be simulated. It is plain JSON, so that it can be hashed, stored and sent to a worker.
import type { Settings } from './setting.ts';

/** One variant of a built-in kernel. */
export interface KernelProgram {
  readonly kind: 'kernel';
  readonly kernel: string;
  readonly variant: string;
  /** A value for every parameter of the kernel. */
  readonly with: Settings;
}

export interface AssemblyProgram {
  readonly kind: 'assembly';
  /** The key in `files` to assemble. */
  readonly name: string;
  /** The text of that file and of each that it includes. Nothing else can be included. */
  readonly files: Readonly<Record<string, string>>;
}

export interface ElfProgram {
  readonly kind: 'elf';
  readonly name: string;
  readonly base64: string;
}

export type ProgramSource = KernelProgram | AssemblyProgram | ElfProgram;

export interface Expectation {
  readonly exitCode?: number;
  readonly stdout?: string;
}

/** A program with its input and every option that can change its result. */
export interface Workload {
  readonly program: ProgramSource;
  /** Count only the calls of this function. */
  readonly measure?: string;
  readonly expect?: Expectation;
  /** The run faults past this many instructions; DEFAULT_MAX_INSTRUCTIONS if unset. */
  readonly maxInstructions?: number;
}

export const DEFAULT_MAX_INSTRUCTIONS = 10_000_000_000;
