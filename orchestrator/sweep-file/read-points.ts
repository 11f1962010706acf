// `include` and `baseline`: single points, which may lie outside the grid.
import { InputError } from '../../core-sim/input-error.ts';
import { readOneOf } from '../../core-sim/names.ts';
import type { Settings } from '../../core-sim/setting.ts';
import { parameterKeys, readParameters } from '../machines/read-parameters.ts';
import { MACHINE_AXIS } from '../plan/plan.ts';
import type { Mistakes } from '../yaml/mistakes.ts';
import type { Located, YamlNode } from '../yaml/nodes.ts';
import { type Field, fieldsOf, readText } from '../yaml/read-nodes.ts';
import type { MachineChoices } from './machine-choices.ts';
import type { KernelEntry, WrittenBaseline } from './sweep-file.ts';

export const KERNEL_KEY = 'kernel';
export const VARIANT_KEY = 'variant';

/** What the rest of the file is read against. */
export interface SweepContext {
  readonly machines: MachineChoices;
  /** Undefined if they are mistaken, so that a name cannot be checked against them. */
  readonly kernels: readonly KernelEntry[] | undefined;
  readonly mistakes: Mistakes;
}

/** The name of one of the sweep's kernels or variants. */
export function readSweptName(node: YamlNode, key: string, { kernels }: SweepContext): string {
  const written = readText(node, key);
  if (!kernels) return written;
  const named = key === KERNEL_KEY ? kernels : kernels.flatMap(({ variants }) => variants);
  const names = new Set(named.map(({ name }) => name));
  return names.has(written) ? written : readOneOf(key, written, [...names]);
}

function readPoint(fields: readonly Field[], { machines, mistakes }: SweepContext): Settings {
  const machineFields = fields.filter(({ name }) => name === MACHINE_AXIS);
  const machine = mistakes.attemptEach(machineFields, ({ name, value }) => [
    name,
    machines.labelOrAdd(readText(value, name)),
  ]);
  const others = fields.filter((field) => !machineFields.includes(field));
  return { ...Object.fromEntries(machine), ...readParameters(others, mistakes) };
}

/** An empty mapping would match, or stand for, everything. */
export function refuseEmpty(node: YamlNode, what: string): void {
  if (node.kind === 'empty' || (node.kind === 'mapping' && node.entries.length === 0)) {
    throw new InputError(`${what} is empty; give it values, as in { vlen: 128, lanes: 4 }`);
  }
}

export function readInclusion(node: YamlNode, context: SweepContext): Located<Settings> {
  const what = 'an entry of include';
  refuseEmpty(node, what);
  const fields = fieldsOf(node, what, parameterKeys([MACHINE_AXIS]), context.mistakes);
  return { value: readPoint(fields, context), place: node.place };
}

export function readBaseline(node: YamlNode, context: SweepContext): WrittenBaseline {
  const fields = fieldsOf(node, 'baseline', parameterKeys([MACHINE_AXIS, VARIANT_KEY]), context.mistakes);
  const variantFields = fields.filter(({ name }) => name === VARIANT_KEY);
  const [variant] = context.mistakes.attemptEach(variantFields, ({ name, value }) =>
    readSweptName(value, name, context),
  );
  const others = fields.filter((field) => !variantFields.includes(field));
  return { value: readPoint(others, context), variant, place: node.place };
}
