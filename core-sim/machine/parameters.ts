// The parameter table, and how a user's names and values are read against it.
import { customParameters } from '../extensions/custom-extension.ts';
import { InputError } from '../input-error.ts';
import { foldName, unknownName } from '../names.ts';
import {
  ownFieldNames,
  ownInstructionParameters,
  ownName,
  ownParameter,
  splitOwnName,
} from '../own-instructions/fields.ts';
import { readSetting, type SettingValue, type ValuesOf } from '../setting.ts';
import type { Parameter, ParameterTable } from './parameter.ts';
import { clockParameters } from './parameters/clock.ts';
import { coreParameters } from './parameters/core.ts';
import { frontEndParameters } from './parameters/front-end.ts';
import { issueSlotParameters } from './parameters/issue-slots.ts';
import { memoryParameters } from './parameters/memory.ts';
import { outOfOrderParameters } from './parameters/out-of-order.ts';
import { vectorArithmeticParameters } from './parameters/vector-arithmetic.ts';
import { vectorCrossLaneParameters } from './parameters/vector-cross-lane.ts';
import { vectorDispatchParameters } from './parameters/vector-dispatch.ts';
import { vectorMemoryParameters } from './parameters/vector-memory.ts';
import { vectorParameters } from './parameters/vector.ts';

const machineParameters = {
  ...coreParameters,
  ...issueSlotParameters,
  ...outOfOrderParameters,
  ...frontEndParameters,
  ...vectorParameters,
  ...vectorArithmeticParameters,
  ...vectorCrossLaneParameters,
  ...vectorDispatchParameters,
  ...vectorMemoryParameters,
  ...memoryParameters,
  ...clockParameters,
  ...ownInstructionParameters,
};

/** A value for every parameter. */
export type Machine = ValuesOf<typeof machineParameters>;

/** The rows that make up a Machine, with those that only their extension's code knows the types of. */
export const resolvedParameters: ParameterTable = Object.assign(
  {},
  machineParameters,
  ...Object.values(customParameters),
);

/** A name that users can set and sweep, and that stands for a value of another parameter. */
export type Shorthand = Parameter & {
  readonly standsFor: keyof Machine;
  readonly expand: (value: SettingValue) => SettingValue;
};

export const shorthands: Readonly<Record<string, Shorthand>> = {
  dualIssue: {
    type: 'switch',
    default: false,
    affects: 'scalar',
    richer: 'higher',
    standsFor: 'issueWidth',
    expand: (on) => (on ? 2 : 1),
    meaning: 'Shorthand for issueWidth 2 (on) or 1 (off).',
  },
};

/** The table as the docs and `rvsweep list` show it. */
export const parameterGroups: Readonly<Record<string, ParameterTable>> = {
  'Scalar core': { ...shorthands, ...coreParameters },
  'Issue slots': issueSlotParameters,
  'Out of order': outOfOrderParameters,
  'Front end': frontEndParameters,
  'Vector unit': vectorParameters,
  'Vector arithmetic': vectorArithmeticParameters,
  'Vector work across lanes': vectorCrossLaneParameters,
  'Vector dispatch': vectorDispatchParameters,
  'Vector loads and stores': vectorMemoryParameters,
  Memory: memoryParameters,
  Clock: clockParameters,
  'Your own instructions': ownInstructionParameters,
  ...Object.fromEntries(Object.entries(customParameters).map(([name, table]) => [`With ${name}`, table])),
};

/** Everything that a user can set or sweep, by canonical name. */
export const parameters: ParameterTable = { ...shorthands, ...resolvedParameters };

const namesByFoldedName = new Map(Object.keys(parameters).map((name) => [foldName(name), name]));

/** The canonical name of a parameter written in any case and with any separators. */
export function findParameterName(written: string): string | undefined {
  const own = splitOwnName(written);
  return own ? ownName(own.mnemonic, own.field) : namesByFoldedName.get(foldName(written));
}

/** The names to offer for one that is unknown. One with a dot is meant for a field of a user's instruction. */
export function parameterNamesLike(written: string): string[] {
  const dot = written.lastIndexOf('.');
  return dot > 0 ? ownFieldNames.map((field) => ownName(written.slice(0, dot), field)) : Object.keys(parameters);
}

/** The row of a canonical name, which may be a field of a user's instruction. */
export function parameterNamed(name: string): Parameter {
  const own = splitOwnName(name);
  return own ? ownParameter(own.mnemonic, own.field) : parameters[name];
}

/** Like findParameterName, but throws an InputError that offers the nearest name. */
export function readParameterName(written: string): string {
  const name = findParameterName(written);
  if (name === undefined) throw new InputError(unknownName('parameter', written, parameterNamesLike(written)));
  return name;
}

export const AUTO = 'auto';

/** The canonical value of what a user wrote for the parameter `name`. Throws an InputError that gives the cause. */
export function readParameterValue(name: string, written: unknown): SettingValue {
  const parameter = parameterNamed(name);
  if (parameter.auto && typeof written === 'string' && foldName(written) === AUTO) return AUTO;
  return readSetting(name, parameter, written);
}

/** The Machine field that a name sets. Two names with one target may not stand in the same place. */
export function targetOf(name: string): string {
  return Object.hasOwn(shorthands, name) ? shorthands[name].standsFor : name;
}
