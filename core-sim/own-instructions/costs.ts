// What a machine's own instructions add to its area and energy, each as a part under its mnemonic.
import type { Hardware } from '../cost/hardware.ts';
import { bitsOf } from '../cost/vector-area.ts';
import type { Machine } from '../machine/parameters.ts';
import type { Counts } from '../result.ts';
import { type Definition, definitionsOf } from './fields.ts';
import { isVectorSyntax } from './operands.ts';

/** The counter of an instruction's results: one for each time that it runs, or for each element. */
export const resultsCounter = (mnemonic: string): string => `${mnemonic}.results`;

/** A design that is skipped for want of a definition has an area too. */
function copiesOf({ operands = 'rd', unit = 'alu' }: Partial<Definition>, hardware: Hardware): number {
  const { aluUnits, mulUnits } = hardware.machine;
  return isVectorSyntax(operands)
    ? bitsOf(unit, hardware) / 32
    : { alu: aluUnits, multiply: mulUnits, divide: 1 }[unit];
}

/** In gate equivalents. */
export function ownAreas(hardware: Hardware): [name: string, area: number][] {
  return definitionsOf(hardware.machine).map((each) => [each.mnemonic, each.area * copiesOf(each, hardware)]);
}

/** In picojoules. */
export function ownEnergies(machine: Machine, counters: Counts): [name: string, energy: number][] {
  return definitionsOf(machine).map(({ mnemonic, energy }) => [
    mnemonic,
    energy * (counters[resultsCounter(mnemonic)] ?? 0),
  ]);
}
