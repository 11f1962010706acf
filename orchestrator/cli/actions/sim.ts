import { existsSync } from 'node:fs';
import { InputError } from '../../../core-sim/input-error.ts';
import type { Machine } from '../../../core-sim/machine/parameters.ts';
import { resolveMachine } from '../../../core-sim/machine/resolve.ts';
import type { Settings } from '../../../core-sim/setting.ts';
import type { ProgramSource } from '../../../core-sim/workload.ts';
import { diskFiles } from '../../files/disk-files.ts';
import { looksLikePath } from '../../files/file-source.ts';
import { type Assignments, buildMachine, layersOf } from '../../machines/build-machine.ts';
import { defaultPreset, loadMachineDefinition, type MachineDefinition } from '../../machines/load-machine.ts';
import { isKernel, kernelProgram } from '../../programs/built-in.ts';
import { readProgramFile } from '../../programs/program-file.ts';
import { readMaxInstructions } from '../../programs/run-options.ts';
import { simulateOne } from '../../programs/simulate-one.ts';
import type { UserProgram } from '../../programs/user-program.ts';
import { describeRun } from '../../terminal/describe-run.ts';
import { formatSettings } from '../../terminal/format.ts';
import { print, printJson, printMessage } from '../../terminal/print.ts';
import { exitStatus } from '../exit-status.ts';
import type { ExplainFlags } from '../explain-run.ts';

export interface SimOptions extends ExplainFlags {
  readonly machine?: string;
  readonly set?: readonly string[];
  readonly variant?: string;
  readonly with?: readonly string[];
  readonly flags?: string;
  readonly compiler?: string;
  readonly link?: readonly string[];
  readonly measure?: string;
  readonly maxInstructions?: string;
  readonly json?: boolean;
}

function readAssignments(flag: string, texts: readonly string[] = []): Assignments {
  return texts.map((text) => {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (!name) throw new InputError(`${flag} takes name=value, not "${text}"`);
    return [name, value];
  });
}

function findProgram(target: string, options: SimOptions): UserProgram {
  const { variant, flags, compiler, link, measure } = options;
  const given = Object.fromEntries(readAssignments('--with', options.with));
  // An executable often has no ending, so a bare word is a file too if there is one and no such kernel.
  if (!looksLikePath(target) && (isKernel(target) || !existsSync(target))) {
    const source = kernelProgram(target, variant, given);
    if ((flags ?? compiler ?? link) !== undefined) {
      throw new InputError(`--flags, --compiler and --link are for C files, but ${target} is a built-in kernel`);
    }
    return { sourceFor: () => source };
  }
  if (variant !== undefined) throw new InputError(`--variant is for built-in kernels, but ${target} is a file`);
  return readProgramFile({ file: target, flags, compiler, link, with: given }, measure);
}

/** The values in which `machine` differs from the one that it was changed from. */
function changesOf(machine: Machine, { layers }: MachineDefinition): Settings {
  const original: Settings = resolveMachine(...layers);
  return Object.fromEntries(Object.entries(machine).filter(([name, value]) => original[name] !== value));
}

function describeContext(program: ProgramSource, { name, evidence }: MachineDefinition, changes: Settings): string[][] {
  const what =
    program.kind === 'kernel' ? `${program.kernel} ${program.variant}, ${formatSettings(program.with)}` : program.name;
  const changed = formatSettings(changes);
  const caveat = changed && evidence.kind !== 'illustrative' ? ', but without those changes' : '';
  return [
    ['program', what],
    ['machine', changed ? `${name}, with ${changed}` : name],
    ['evidence', `${evidence.kind}${caveat}: ${evidence.summary}`],
  ];
}

function wantsExplanation({ explain, timeline, konata, perfetto, from, cycles }: ExplainFlags): boolean {
  return (explain ?? timeline ?? konata ?? perfetto ?? from ?? cycles) !== undefined;
}

export async function sim(target: string, options: SimOptions): Promise<void> {
  const explain = wantsExplanation(options) ? (await import('../explain-run.ts')).explainerFor(options) : undefined;
  const { xlen, sourceFor } = findProgram(target, options);
  const base = loadMachineDefinition(options.machine ?? defaultPreset([xlen]), diskFiles);
  const layers = [...base.layers, ...layersOf(readAssignments('--set', options.set))];
  const machine = buildMachine(layers);
  const program = sourceFor(machine);
  const maxInstructions = readMaxInstructions(options.maxInstructions);
  const workload = { program, measure: options.measure, maxInstructions };
  const outcome = simulateOne(workload, machine);

  const changes = changesOf(machine, base);
  const described = { machine: { name: base.name, evidence: base.evidence, changes, parameters: machine } };
  if (outcome.status === 'failed') {
    process.exitCode = exitStatus.failed;
    printMessage(outcome.fault.message);
    if (options.json) await printJson({ ...outcome, ...described });
    return;
  }
  const { result } = outcome;
  const sections = explain?.({ workload, layers, result }) ?? [];
  const added: object = Object.assign({}, ...sections.map(({ data }) => data));
  if (options.json) return printJson({ status: outcome.status, ...result, ...described, ...added });
  if (result.stderr) printMessage(result.stderr.trimEnd());
  const output = result.stdout ? [result.stdout.trimEnd(), ''] : [];
  const summary = describeRun(describeContext(program, base, changes), result);
  await print([...output, ...summary, ...sections.flatMap(({ lines }) => ['', ...lines()])]);
}
