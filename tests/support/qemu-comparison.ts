// Runs thousands of cases in one program, once on QEMU and once in each mode of execution, and compares their results.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { TestContext } from 'vitest';
import type { InstructionRow } from '../../core-sim/isa/instruction.ts';
import { parseIsa } from '../../core-sim/isa/isa-string.ts';
import { readElf } from '../../core-sim/program/elf/read-elf.ts';
import { temporaryFolder } from './folder.ts';
import { type QemuMachine, runOnQemu } from './qemu.ts';
import { executionModes, runOnce } from './run-program.ts';
import { requireTool } from './system-tools.ts';

/** A few instructions that run once for each input. */
export interface Trial {
  /** Names it in a mismatch: the instruction as written. */
  readonly name: string;
  /** Assembly that reads its input at s0 and writes its output at s1. It may change any register but those two. */
  readonly code: string;
  /** What QEMU runs instead, where it lacks the instruction or has it wrong: the specification's definition. */
  readonly specification?: string;
  /** All of one length, a multiple of 8. */
  readonly inputs: readonly Uint8Array[];
  /** A multiple of 8. Each output starts as zeros, and all together must fit the limit on a program's output. */
  readonly outputBytes: number;
  /** How a mismatch shows an input and an output; by default, as 64-bit words. */
  readonly showInput?: (input: Uint8Array) => string;
  readonly showOutput?: (output: Uint8Array) => string;
}

export interface Comparison {
  /** The first of each trial that has any. A test expects none. */
  readonly mismatches: readonly string[];
  /** Those that ran here, for a test to check that it covers the table. */
  readonly rows: ReadonlySet<InstructionRow>;
}

export function showWords(bytes: Uint8Array): string {
  return Array.from(new BigUint64Array(Uint8Array.from(bytes).buffer), (word) => `0x${word.toString(16)}`).join(' ');
}

function programText(trials: readonly Trial[], codeOf: (trial: Trial) => string): string {
  let inputEnd = 0;
  const loops = trials.map(
    (trial, index) => `
      .Ltrial${index}:
        ${codeOf(trial)}
        li t0, ${trial.inputs[0].length}; add s0, s0, t0
        li t0, ${trial.outputBytes}; add s1, s1, t0
        la t0, inputs + ${(inputEnd += trial.inputs.length * trial.inputs[0].length)}
        bne s0, t0, .Ltrial${index}`,
  );
  const outputBytes = trials.reduce((sum, trial) => sum + trial.inputs.length * trial.outputBytes, 0);
  return `
    .option norelax
    .option norvc
    .globl _start
    _start:
      la s0, inputs
      la s1, outputs
      ${loops.join('\n')}
      li a0, 1; la a1, outputs; li a2, ${outputBytes}; li a7, 64; ecall
      li a0, 0; li a7, 93; ecall
    .data
    .balign 64
    inputs: .incbin "inputs.bin"
    .bss
    .balign 64
    outputs: .zero ${outputBytes}
  `;
}

/** LLVM assembles the program, so that a wrong encoding in the table shows too. */
function build(context: TestContext, isa: string, trials: readonly Trial[], codeOf: (trial: Trial) => string): string {
  const [clang, lld] = [requireTool(context, 'clang'), requireTool(context, 'lld')];
  const inputs = Buffer.concat(trials.flatMap((trial) => trial.inputs));
  const cwd = temporaryFolder({ 'trials.s': programText(trials, codeOf), 'inputs.bin': inputs });
  execFileSync(clang, [`--target=riscv${parseIsa(isa).xlen}`, `-march=${isa}`, '-c', 'trials.s'], { cwd });
  execFileSync(lld, ['trials.o', '-o', 'trials.elf'], { cwd });
  return path.join(cwd, 'trials.elf');
}

function findMismatches(trials: readonly Trial[], ours: Uint8Array, theirs: Buffer, mode: string): string[] {
  let end = 0;
  return trials.flatMap(
    ({ name, inputs, outputBytes, specification, showInput = showWords, showOutput = showWords }) => {
      const start = end;
      end += inputs.length * outputBytes;
      const output = (all: Uint8Array, index: number) =>
        all.subarray(start + index * outputBytes).subarray(0, outputBytes);
      const index = inputs.findIndex((_, each) => Buffer.compare(output(ours, each), output(theirs, each)) !== 0);
      if (index < 0) return [];
      const [got, wanted] = [ours, theirs].map((all) => showOutput(output(all, index)));
      const judge = specification ? 'the specification' : 'QEMU';
      return [`${name} on ${showInput(inputs[index])}: ${mode} gives ${got}, but ${judge} gives ${wanted}`];
    },
  );
}

export function compareWithQemu(context: TestContext, machine: QemuMachine, trials: readonly Trial[]): Comparison {
  const file = build(context, machine.isa, trials, ({ code }) => code);
  const fileForQemu = trials.some(({ specification }) => specification)
    ? build(context, machine.isa, trials, ({ code, specification }) => specification ?? code)
    : file;
  const theirs = runOnQemu(context, fileForQemu, machine).stdout;

  const program = readElf(readFileSync(file), 'trials.elf');
  const outputs = program.symbols.get('outputs')?.address ?? 0;
  const runs = Object.entries(executionModes).map(([mode, options]) => {
    // An execution's stdout is text, so the bytes come from where the program wrote them from.
    const { memory, rows } = runOnce(program, { ...machine, ...options });
    return { rows, mismatches: findMismatches(trials, memory.slice(outputs, theirs.length, 'load'), theirs, mode) };
  });
  return { mismatches: runs.flatMap(({ mismatches }) => mismatches), rows: runs[0].rows };
}
