// Runs programs without timing. Every test of execution takes its options from here.
import { expect } from 'vitest';
import { execute, type Execution, type ExecutionOptions } from '../../core-sim/execute/execute.ts';
import { ProgramFault } from '../../core-sim/execute/program-fault.ts';
import type { Block } from '../../core-sim/execute/trace.ts';
import type { InstructionRow } from '../../core-sim/isa/instruction.ts';
import { parseIsa } from '../../core-sim/isa/isa-string.ts';
import { assemble } from '../../core-sim/program/assembler/assemble.ts';
import type { Program } from '../../core-sim/program/program.ts';
import type { Fault } from '../../core-sim/result.ts';

/** The ways in which a program can be executed. They must all agree. */
export const executionModes = {
  interpreted: { accelerate: false },
  translated: { accelerate: true, hotAfter: 0 },
} satisfies Record<string, Partial<ExecutionOptions>>;

export interface RunOptions extends Partial<Omit<ExecutionOptions, 'isa'>> {
  readonly isa: string;
  /** Stands in for the timed machine's cycle counter. */
  readonly cycles?: () => number;
}

export interface Run extends Execution {
  /** The rows of the instructions in the blocks that execution reached. */
  readonly rows: ReadonlySet<InstructionRow>;
}

export const DEFAULT_VLEN = 128;

export function runOnce(program: Program, { isa, cycles = () => 0, ...options }: RunOptions): Run {
  let reached: readonly Block[] = [];
  const execution = execute(
    program,
    {
      vlen: DEFAULT_VLEN,
      agnosticFill: 'undisturbed',
      maxInstructions: 100_000_000,
      ...executionModes.interpreted,
      ...options,
      isa: parseIsa(isa),
    },
    { consume: (_, blocks) => void (reached = blocks), cycles },
  );
  return { ...execution, rows: new Set(reached.flatMap(({ instructions }) => instructions.map(({ row }) => row))) };
}

function inEveryMode<Outcome>(options: RunOptions, run: (options: RunOptions) => Outcome): Outcome {
  const [first, ...others] = Object.values(executionModes).map((mode) => run({ ...options, ...mode }));
  for (const other of others) expect(other, 'the modes of execution disagree').toEqual(first);
  return first;
}

/** Runs the program in every mode, and checks that they agree. */
export function runProgram(program: Program, options: RunOptions): Omit<Execution, 'memory'> {
  return inEveryMode(options, (inMode) => {
    const { exitCode, instructions, stdout, stderr } = runOnce(program, inMode);
    return { exitCode, instructions, stdout, stderr };
  });
}

/** The fault that the program must end with, in every mode. */
export function faultOf(program: Program, options: RunOptions): Fault {
  return inEveryMode(options, (inMode) => {
    try {
      return expect.unreachable(`the program exited with ${runOnce(program, inMode).exitCode}`);
    } catch (error) {
      if (error instanceof ProgramFault) return error.fault;
      throw error;
    }
  });
}

function withText<Outcome>(run: (program: Program, options: RunOptions) => Outcome) {
  return (text: string, { isa = 'rv32g', ...options }: Partial<RunOptions> = {}) => {
    const program = assemble({ name: 'test.s', files: { 'test.s': `_start: ${text}` } }, { isa: parseIsa(isa) });
    return run(program, { isa, ...options });
  };
}

/** The same for assembly that starts at its first line, on rv32g unless the options say otherwise. */
export const runText = withText(runProgram);
export const faultOfText = withText(faultOf);
