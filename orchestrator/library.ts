// The package's public library. Whatever this file exports is promised for good.
import type { Machine } from '../core-sim/machine/parameters.ts';
import { assemble as assembleFiles } from '../core-sim/program/assembler/assemble.ts';
import { isaOf } from '../core-sim/own-instructions/machine-isa.ts';
import type { Fault, SimulationResult } from '../core-sim/result.ts';
import type { Settings } from '../core-sim/setting.ts';
import type { AssemblyProgram } from '../core-sim/workload.ts';
import { diskFiles } from './files/disk-files.ts';
import { buildMachine } from './machines/build-machine.ts';
import { defaultPreset, loadMachineDefinition } from './machines/load-machine.ts';
import { kernelProgram } from './programs/built-in.ts';
import { type ProgramFile, readProgramFile } from './programs/program-file.ts';
import { elfProgram } from './programs/read-program.ts';
import { readMaxInstructions } from './programs/run-options.ts';
import { simulateOne } from './programs/simulate-one.ts';
import type { UserProgram } from './programs/user-program.ts';

export { InputError } from '../core-sim/input-error.ts';
export type { Fault, Machine, ProgramFile, Settings, SimulationResult };

/** A built-in kernel, the path of a program, assembly text, or the bytes of a static ELF file. */
export type Program =
  | { readonly kernel: string; readonly variant?: string; readonly with?: Settings }
  | ProgramFile
  | { readonly assembly: string }
  | { readonly elf: Uint8Array };

export interface SimulateOptions {
  /** Count only the calls of this function. */
  readonly measure?: string;
  readonly maxInstructions?: number;
  /** Whether hot code is translated and timing is remembered; on unless set. It changes no result. */
  readonly accelerate?: boolean;
}

/** Assembly and its machine code. It is also a Program. */
export interface Assembled {
  readonly assembly: string;
  readonly entry: number;
  readonly segments: readonly { readonly address: number; readonly bytes: Uint8Array }[];
  /** Addresses by name. */
  readonly symbols: ReadonlyMap<string, number>;
}

/** The simulated program faulted, or gave a wrong answer. */
export class FaultError extends Error {
  override readonly name = 'FaultError';
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.message);
    this.fault = fault;
  }
}

function assemblySource(text: string): AssemblyProgram {
  const name = 'assembly';
  return { kind: 'assembly', name, files: { [name]: text } };
}

function readGiven(program: Program, measure: string | undefined): UserProgram {
  if ('file' in program) return readProgramFile(program, measure);
  if ('elf' in program) return elfProgram('elf', program.elf);
  if ('assembly' in program) return { sourceFor: () => assemblySource(program.assembly) };
  return { sourceFor: () => kernelProgram(program.kernel, program.variant, program.with ?? {}) };
}

/** A preset by name, or a machine file by path, with `changes` to its parameters. Throws an InputError. */
export function loadMachine(reference = defaultPreset([]), changes: Settings = {}): Machine {
  return buildMachine(loadMachineDefinition(reference, diskFiles).layers, Object.entries(changes));
}

/** Assembles for the machine's ISA. Throws an InputError with a diagnostic for each mistake. */
export function assemble(assembly: string, machine: Machine = loadMachine()): Assembled {
  const { entry, segments, symbols } = assembleFiles(assemblySource(assembly), { isa: isaOf(machine) });
  return {
    assembly,
    entry,
    segments: segments.map(({ address, bytes }) => ({ address, bytes })),
    symbols: new Map([...symbols].map(([name, { address }]) => [name, address])),
  };
}

/** Runs a program to its end, in this thread. Throws an InputError or a FaultError. */
export function simulate(program: Program, machine?: Machine, options: SimulateOptions = {}): SimulationResult {
  const { xlen, sourceFor } = readGiven(program, options.measure);
  // A caller may have changed a loaded machine, so its values are checked again.
  const checked = machine ? buildMachine([], Object.entries(machine)) : loadMachine(defaultPreset([xlen]));
  const maxInstructions = readMaxInstructions(options.maxInstructions);
  const outcome = simulateOne({ program: sourceFor(checked), measure: options.measure, maxInstructions }, checked, {
    accelerate: options.accelerate,
  });
  if (outcome.status === 'failed') throw new FaultError(outcome.fault);
  return outcome.result;
}
