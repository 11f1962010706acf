// From a workload to a program that is ready to run on a machine.
import type { Execution } from './execute/execute.ts';
import type { HartOptions } from './hart/hart.ts';
import { InputError } from './input-error.ts';
import { hasVectors, type Isa, parseIsa } from './isa/isa-string.ts';
import { buildKernel, whyVariantCannotRun } from './kernels/build.ts';
import { executionSettingsOf } from './machine/custom-hardware.ts';
import type { Machine } from './machine/parameters.ts';
import { unknownName } from './names.ts';
import { definedIn } from './own-instructions/fields.ts';
import { isaOf } from './own-instructions/machine-isa.ts';
import { assemble } from './program/assembler/assemble.ts';
import { readElf } from './program/elf/read-elf.ts';
import type { Program } from './program/program.ts';
import type { AssemblyProgram, ElfProgram, Expectation, Workload } from './workload.ts';

/** What is wrong with a finished run, or undefined if its answer is right. */
type Check = (execution: Execution) => string | undefined;

export interface PreparedWorkload {
  readonly workload: Workload;
  readonly program: Program;
  readonly measuredEntry: number | undefined;
  /** Unset if nothing says what the answer should be. */
  readonly check: Check | undefined;
}

export function hartOptionsOf(machine: Machine): HartOptions {
  const { vlen, agnosticFill } = machine;
  return { isa: isaOf(machine), vlen, agnosticFill, settings: executionSettingsOf(machine) };
}

const programsBySource = new WeakMap<AssemblyProgram | ElfProgram, Map<Isa | undefined, Program>>();

/** An ELF file is read once, and assembly is assembled once for each ISA. */
function userProgram(source: AssemblyProgram | ElfProgram, machine: Machine): Program {
  const programs = programsBySource.get(source) ?? new Map<Isa | undefined, Program>();
  programsBySource.set(source, programs);
  const key = source.kind === 'elf' ? undefined : isaOf(machine);
  const program =
    programs.get(key) ??
    (source.kind === 'elf'
      ? readElf(Buffer.from(source.base64, 'base64'), source.name)
      : assemble(source, { isa: isaOf(machine), ownMnemonics: definedIn(machine) }));
  programs.set(key, program);
  return program;
}

/** Why a machine is not one for this workload, or undefined if it is. Throws an InputError for a bad ELF file. */
export function whyCannotRun({ program: source }: Workload, machine: Machine): string | undefined {
  if (source.kind === 'kernel') return whyVariantCannotRun(source, hartOptionsOf(machine));
  if (source.kind === 'assembly') return undefined;
  const isa = parseIsa(machine.isa);
  const { name, xlen, minVlen } = userProgram(source, machine);
  if (xlen !== isa.xlen) return `${name} is an RV${xlen} program, and isa ${isa.name} is RV${isa.xlen}`;
  if (hasVectors(isa) && machine.vlen < minVlen) return `${name} was compiled for a vlen of at least ${minVlen}`;
  return undefined;
}

function entryOf(name: string, { name: file, symbols }: Program, isCompiled: boolean): number {
  const symbol = symbols.get(name);
  if (symbol?.isFunction) return symbol.address;
  const functions = [...symbols].filter(([, { isFunction }]) => isFunction).map(([label]) => label);
  const hint = isCompiled ? ' (a static function may have been inlined)' : '';
  throw new InputError({ file, message: `cannot measure an ${unknownName('function', name, functions)}${hint}` });
}

const LONGEST_QUOTE = 60;

function checkExpectation({ exitCode, stdout }: Expectation, found: Execution): string | undefined {
  if (exitCode !== undefined && exitCode >>> 0 !== found.exitCode)
    return `the exit code is ${found.exitCode}, not ${exitCode}`;
  if (stdout === undefined || stdout === found.stdout) return undefined;
  let same = 0;
  while (stdout[same] === found.stdout[same]) same++;
  const before = stdout.slice(0, same);
  const from = Math.max(before.lastIndexOf('\n') + 1, same - LONGEST_QUOTE / 2);
  const quote = (text: string): string => JSON.stringify(/.*\n?/.exec(text.slice(from, from + LONGEST_QUOTE))?.[0]);
  return `line ${before.split('\n').length} of the output has ${quote(found.stdout)}, not ${quote(stdout)}`;
}

/** Throws an InputError that gives the place and the cause. */
export function prepare(workload: Workload, machine: Machine): PreparedWorkload {
  const { program: source, measure, expect = {} } = workload;
  const reason = whyCannotRun(workload, machine);
  if (reason !== undefined) throw new InputError(reason);

  const built =
    source.kind === 'kernel' ? buildKernel(source, hartOptionsOf(machine)) : { program: userProgram(source, machine) };
  const isChecked = 'check' in built || expect.exitCode !== undefined || expect.stdout !== undefined;
  const check: Check = (execution) =>
    ('check' in built ? built.check(execution.memory) : undefined) ?? checkExpectation(expect, execution);
  return {
    workload,
    program: built.program,
    measuredEntry: measure === undefined ? undefined : entryOf(measure, built.program, source.kind === 'elf'),
    check: isChecked ? check : undefined,
  };
}

/** Throws what `prepare` would, without building a kernel's data where nothing in it can be wrong. */
export function checkWorkload(workload: Workload, machine: Machine): void {
  if (workload.program.kind !== 'kernel' || workload.measure !== undefined) prepare(workload, machine);
}
