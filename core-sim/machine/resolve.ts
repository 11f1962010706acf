import { hasVectors, parseIsa } from '../isa/isa-string.ts';
import type { Settings, SettingValue } from '../setting.ts';
import { AUTO, type Machine, resolvedParameters, shorthands } from './parameters.ts';

const rows = Object.entries(resolvedParameters);
const defaults: Settings = Object.fromEntries(rows.map(([name, row]) => [name, row.auto ? AUTO : row.default]));
const derivedRows = rows.flatMap(([name, { auto }]) => (auto ? [{ name, derive: auto.value }] : []));

/**
 * The machine that layers of settings describe; a later layer overrides an earlier one. Names and values must be
 * canonical (see readParameterName and readParameterValue). Whether it can be built is for whyUnbuildable to say.
 */
export function resolveMachine(...layers: readonly Settings[]): Machine {
  const values: Record<string, SettingValue> = { ...defaults };
  for (const layer of layers) {
    for (const [name, value] of Object.entries(layer)) {
      if (Object.hasOwn(shorthands, name)) values[shorthands[name].standsFor] = shorthands[name].expand(value);
      else values[name] = value;
    }
  }
  for (const { name, derive } of derivedRows) if (values[name] === AUTO) values[name] = derive(values);
  return values as Machine;
}

/** Bits that a vector pipe moves in a cycle. */
export function datapathWidth({ lanes, laneWidth, beatsPerTick }: Machine): number {
  return lanes * laneWidth * beatsPerTick;
}

/** Why valid values do not add up to a machine, or undefined if they do. */
export function whyUnbuildable(machine: Machine): string | undefined {
  const isa = parseIsa(machine.isa);
  if (!hasVectors(isa)) return undefined;
  if (machine.vlen < isa.minVlen) return `isa ${isa.name} needs a vlen of at least ${isa.minVlen}`;
  if (datapathWidth(machine) > machine.vlen)
    return 'the datapath (lanes * laneWidth * beatsPerTick) is wider than vlen';
  return undefined;
}

const executionNames = rows.filter(([, row]) => row.affects === 'execution').map(([name]) => name as keyof Machine);

/** Machines with equal keys run a program through the same instructions, so one execution serves them all. */
export function executionKey(machine: Machine): string {
  return executionNames.map((name) => machine[name]).join(' ');
}

/** Grows whenever any one resource does. It has no unit, and only orders designs of equal speed. */
export function resourceIndex(machine: Machine): number {
  let index = 0;
  for (const [name, row] of rows) {
    if (!row.richer) continue;
    const value = machine[name as keyof Machine];
    const amount = row.type === 'choice' ? row.choices.indexOf(String(value)) : Number(value);
    index += Math.log2(1 + amount) * (row.richer === 'higher' ? 1 : -1);
  }
  return index;
}
