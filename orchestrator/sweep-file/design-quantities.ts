// What a condition can say about a design.
import type { Quantity } from '../../core-sim/expression/condition.ts';
import { parameterNamed, parameters, readParameterValue } from '../../core-sim/machine/parameters.ts';
import { readOneOf } from '../../core-sim/names.ts';
import { definedIn, ownFieldNames, ownName } from '../../core-sim/own-instructions/fields.ts';
import type { SettingValue } from '../../core-sim/setting.ts';
import { valueOn } from '../machines/shorthands.ts';
import { MACHINE_AXIS, type Plan, type PlannedDesign } from '../plan/plan.ts';
import type { SearchPlan } from '../search/search-plan.ts';

export type BuiltDesign = Pick<PlannedDesign, 'base' | 'machine'>;

export interface MachineNames {
  /** For each base, its value on the machine axis. */
  readonly labels: readonly string[];
  /** Throws an InputError for a machine that the sweep lacks. */
  labelOf(reference: string): string;
  /** The mnemonics that any of them defines. */
  ownInstructions(): string[];
}

interface NamedMachines extends Pick<Plan, 'bases'> {
  readonly search?: Pick<SearchPlan, 'machineSpellings'>;
}

/** The names of a plan's machines, for when its files are gone. */
export function machineNamesOf({ bases, search }: NamedMachines): MachineNames {
  const labels = bases.map(({ name }) => name);
  const spellings = new Map(search?.machineSpellings);
  return {
    labels,
    labelOf: (reference) => spellings.get(reference) ?? readOneOf('machine', reference, labels),
    ownInstructions: () => definedIn(...bases.map(({ machine }) => machine)),
  };
}

function parameterQuantity(name: string): Quantity<BuiltDesign> {
  const of = ({ machine }: BuiltDesign): SettingValue => valueOn(machine, name);
  const { type } = parameterNamed(name);
  if (type === 'integer' || type === 'number') return { type: 'number', of };
  return { type: type === 'switch' ? type : 'text', of, readValue: (written) => readParameterValue(name, written) };
}

export function designQuantities(machines: MachineNames): Record<string, Quantity<BuiltDesign>> {
  const { labels } = machines;
  const own = machines.ownInstructions().flatMap((mnemonic) => ownFieldNames.map((field) => ownName(mnemonic, field)));
  return {
    ...Object.fromEntries([...Object.keys(parameters), ...own].map((name) => [name, parameterQuantity(name)])),
    [MACHINE_AXIS]: { type: 'text', of: ({ base }) => labels[base], readValue: (written) => machines.labelOf(written) },
  };
}
