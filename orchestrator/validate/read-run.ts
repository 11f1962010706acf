// What a case runs, and on what. A file, a column, a case and its baseline may each give a part of that.
import { InputError, type Place } from '../../core-sim/input-error.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import { checkWorkload, whyCannotRun } from '../../core-sim/prepare.ts';
import type { Settings } from '../../core-sim/setting.ts';
import { stemOf } from '../files/file-source.ts';
import { buildMachine } from '../machines/build-machine.ts';
import type { MachineDefinition } from '../machines/load-machine.ts';
import { parameterKeys, readParameters } from '../machines/read-parameters.ts';
import { findKernel, kernelProgram } from '../programs/built-in.ts';
import type { UserProgram } from '../programs/user-program.ts';
import { readExitCode } from '../programs/run-options.ts';
import { formatSettings } from '../terminal/format.ts';
import { mistakeAt, type Mistakes } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { fieldsOf, itemsOf, readText, scalarOf, type Section, writtenValue } from '../yaml/read-nodes.ts';
import { readRepeats } from './read-figures.ts';
import type { Experiment, Run } from './reference-case.ts';
import { DEFAULT_REPEATS, type Sequence, sequenceExperiment, sequenceKinds } from './sequences.ts';

const programKeys = ['file', 'kernel', ...sequenceKinds] as const;
/** The other keys, with the kinds of program that each is for. */
const options: Readonly<Record<string, readonly (typeof programKeys)[number][]>> = {
  variant: ['kernel'],
  with: ['kernel'],
  measure: ['file', 'kernel'],
  exitCode: ['file', 'kernel'],
  setUp: sequenceKinds,
  rotate: ['repeat'],
  repeats: ['repeat', 'loop'],
};
export const runKeys = ['machine', 'set', ...programKeys, ...Object.keys(options)];

export interface RunContext {
  readonly mistakes: Mistakes;
  readonly loadMachine: (reference: string) => MachineDefinition;
  readonly loadProgram: (path: string) => UserProgram;
}

type Subject = { readonly text: string; readonly place: Place } & (
  { readonly kind: 'file'; readonly program: UserProgram } | { readonly kind: 'kernel' | Sequence['kind'] }
);

export interface RunParts {
  readonly machine?: MachineDefinition;
  readonly set?: Settings;
  readonly subject?: Subject;
  readonly variant?: string;
  readonly with?: Settings;
  readonly measure?: string;
  readonly exitCode?: number;
  readonly setUp?: string;
  readonly rotate?: Sequence['rotate'];
  readonly repeats?: Sequence['repeats'];
}

function readSubject(section: Section<string>, { loadProgram, mistakes }: RunContext): Subject | undefined {
  const [kind, other] = programKeys.filter((key) => section.get(key));
  const clash = other && section.get(other);
  if (clash) mistakes.add(clash.place, `give ${kind} or ${other}, not both`);
  return section.read(kind, (node): Subject => {
    const [text, { place }] = [scalarOf(node, kind).text.trim(), node];
    if (kind === 'file') return { kind, text, place, program: loadProgram(text) };
    return { kind, text: kind === 'kernel' ? findKernel(text).name : text, place };
  });
}

function readTurns(node: YamlNode, name: string): string[] {
  if (itemsOf(node).length === 0) throw new InputError(`rotate has no values for ${name}`);
  return itemsOf(node).map((item) => readText(item, `a value of ${name}`));
}

/** `outer` with what `section` says on top. Mappings merge, and set-up code adds up. */
export function readRunParts(section: Section<string>, outer: RunParts, context: RunContext): RunParts {
  const { mistakes } = context;
  const readMapping = <Value>(key: string, read: (node: YamlNode, name: string) => Value): Record<string, Value> => {
    const fields = section.read(key, (node) => fieldsOf(node, key, { read: (name) => name }, mistakes)) ?? [];
    return Object.fromEntries(mistakes.attemptEach(fields, ({ name, value }) => [name, read(value, name)]));
  };
  const set = section.read('set', (node) => readParameters(fieldsOf(node, 'set', parameterKeys(), mistakes), mistakes));
  return {
    machine: section.read('machine', (node, key) => context.loadMachine(readText(node, key))) ?? outer.machine,
    set: { ...outer.set, ...set },
    subject: readSubject(section, context) ?? outer.subject,
    variant: section.read('variant', readText) ?? outer.variant,
    with: { ...outer.with, ...readMapping('with', readText) },
    measure: section.read('measure', readText) ?? outer.measure,
    exitCode: section.read('exitCode', (node) => readExitCode(writtenValue(node))) ?? outer.exitCode,
    setUp: [outer.setUp, section.read('setUp', readText)].join('\n'),
    rotate: { ...outer.rotate, ...readMapping('rotate', readTurns) },
    repeats: section.read('repeats', readRepeats) ?? outer.repeats,
  };
}

/** A file may give options that only some of its cases take, but one on the case itself must have an effect. */
export function refuseIdleOptions({ fields }: Section<string>, { subject }: RunParts): void {
  const idle = subject && fields.find(({ name }) => name in options && !options[name].includes(subject.kind));
  if (idle) throw mistakeAt(idle.place, `${idle.name} is not for a case with ${subject.kind}`);
}

/** The name of a case that gives none. */
export function describeSubject({ subject, variant, with: values = {} }: RunParts): string {
  if (subject?.kind === 'file') return stemOf(subject.text);
  if (subject?.kind === 'kernel') return [subject.text, variant, formatSettings(values)].filter(Boolean).join(' ');
  return subject?.text.replace(/\s*\n\s*/g, '; ') || '(empty)';
}

function experimentOf(subject: Subject, parts: RunParts, machine: Machine): Experiment {
  const { measure, exitCode, setUp = '', rotate = {}, repeats = DEFAULT_REPEATS } = parts;
  if (subject.kind !== 'file' && subject.kind !== 'kernel') {
    return sequenceExperiment({ kind: subject.kind, body: subject.text, setUp, rotate, repeats });
  }
  const program =
    subject.kind === 'file'
      ? subject.program.sourceFor(machine)
      : kernelProgram(subject.text, parts.variant, parts.with ?? {});
  return { workload: { program, measure, expect: { exitCode } }, repeats: 1 };
}

/** The lines of a sequence's program mean nothing to its author, and each mistake comes once for every repeat. */
function checkRunnable({ workload, less }: Experiment, machine: Machine, { place }: Subject): void {
  try {
    const reason = whyCannotRun(workload, machine);
    if (reason !== undefined) throw new InputError(reason);
    checkWorkload(workload, machine);
  } catch (error) {
    throw less && error instanceof InputError ? mistakeAt(place, error.diagnostics[0].message) : error;
  }
}

/** Throws an InputError if the parts do not add up to something that can run. */
export function buildRun(parts: RunParts, ofMachine = false): Run {
  const { machine: definition, subject, set = {} } = parts;
  if (!definition) throw new InputError('the case has no machine; name one in the file, or on the command line');
  const machine = buildMachine([...definition.layers, set]);
  if (ofMachine) return { machineName: definition.name, set, machine };
  if (!subject) throw new InputError(`the case has nothing to run; give one of ${programKeys.join(', ')}`);
  const experiment = experimentOf(subject, parts, machine);
  checkRunnable(experiment, machine, subject);
  return { machineName: definition.name, set, machine, experiment };
}
