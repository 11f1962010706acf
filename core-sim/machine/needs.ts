// The conditions under which a parameter matters. Rows of the parameter table list theirs.
import type { Extension } from '../isa/extensions.ts';
import { parseIsa } from '../isa/isa-string.ts';
import type { Settings, SettingValue } from '../setting.ts';

export interface Need {
  /** Completes "it matters only if". */
  readonly says: string;
  /** Every parameter that can change the answer, through `auto` too. */
  readonly reads: readonly string[];
  readonly holds: (machine: Settings) => boolean;
}

export function needOf(name: string, says: string, holds: (value: SettingValue) => boolean): Need {
  return { says, reads: [name], holds: (machine) => holds(machine[name]) };
}

export const isOn = (name: string): Need => needOf(name, `${name} is on`, (value) => value === true);
export const isOff = (name: string): Need => needOf(name, `${name} is off`, (value) => value === false);

export function isAbove(name: string, least: number): Need {
  return needOf(name, `${name} is above ${least}`, (value) => Number(value) > least);
}

export function isNot(name: string, unwanted: string): Need {
  return needOf(name, `${name} is not ${unwanted}`, (value) => value !== unwanted);
}

export function isaHas(extension: Extension, what: string = extension): Need {
  return needOf('isa', `the isa has ${what}`, (isa) => parseIsa(String(isa)).extensions.has(extension));
}

export function anyOf(...needs: readonly Need[]): Need {
  return {
    says: needs.map(({ says }) => says).join(' or '),
    reads: needs.flatMap(({ reads }) => reads),
    holds: (machine) => needs.some(({ holds }) => holds(machine)),
  };
}

export const hasVectorUnit = isaHas('zve32x', 'vectors');
export const hasVectorFloats = isaHas('zve32f', 'floating-point vectors');
export const isInOrder = isOff('outOfOrder');
export const isOutOfOrder = isOn('outOfOrder');
/** More than one instruction can start in a cycle. */
export const startsSeveral = anyOf(isAbove('issueWidth', 1), isOutOfOrder);
