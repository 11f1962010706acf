import { hasVectors, parseIsa } from '../isa/isa-string.ts';
import { NO_INSTRUCTIONS, ownParametersOf } from '../own-instructions/fields.ts';
import { definitionErrorsOf } from '../own-instructions/machine-isa.ts';
import type { Settings, SettingValue } from '../setting.ts';
import type { Influence, Parameter } from './parameter.ts';
import { applies, customExtensionsOf } from './custom-hardware.ts';
import { datapathWidth } from './datapath.ts';
import { AUTO, type Machine, resolvedParameters, shorthands } from './parameters.ts';

const rows = Object.entries(resolvedParameters);
const defaults: Settings = Object.fromEntries(rows.map(([name, row]) => [name, row.auto ? AUTO : row.default]));
const derivedRows = rows.flatMap(([name, { auto }]) => (auto ? [{ name, derive: auto.value }] : []));

/** What defines an instruction has no default. */
function completeOwnInstructions(values: Record<string, SettingValue>): void {
  for (const [name, row] of ownParametersOf(values)) {
    if (row.auto && (values[name] ?? AUTO) === AUTO) values[name] = row.auto.value(values);
    else if (row.type !== 'text') values[name] ??= row.default;
  }
}

/** The rows of all that a machine has a value for. */
export function parametersOf(machine: Machine): readonly (readonly [name: string, row: Parameter])[] {
  return machine.ownInstructions === NO_INSTRUCTIONS ? rows : [...rows, ...ownParametersOf(machine)];
}

/** Its values, without those of the custom extensions that it lacks. */
export function presentValues(machine: Machine): Settings {
  const present = parametersOf(machine).filter(([, row]) => applies(row, machine));
  return Object.fromEntries(present.map(([name]) => [name, machine[name as keyof Machine]]));
}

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
  if (values.ownInstructions !== NO_INSTRUCTIONS) completeOwnInstructions(values);
  return values as Machine;
}

function whyCachesUnbuildable(machine: Machine): string | undefined {
  for (const cache of ['icache', 'dcache', 'l2'] as const) {
    const [size, ways, line] = [machine[`${cache}Size`], machine[`${cache}Ways`], machine[`${cache}Line`]];
    if (size === 0) continue;
    if (size < ways * line) return `${cache}Size is less than ${cache}Ways * ${cache}Line`;
    if (machine.l2Size > 0 && line > machine.l2Line) return `${cache}Line is longer than l2Line`;
  }
  return undefined;
}

function whyVectorsUnbuildable(machine: Machine): string | undefined {
  if (machine.freeLoopOverhead && machine.frontEnd !== 'stream') return 'freeLoopOverhead needs frontEnd stream';
  const isa = parseIsa(machine.isa);
  if (!hasVectors(isa)) return undefined;
  if (machine.vlen < isa.minVlen) return `isa ${isa.name} needs a vlen of at least ${isa.minVlen}`;
  const isTooWide = datapathWidth(machine) > machine.vlen;
  return isTooWide ? 'the datapath (lanes * laneWidth * beatsPerTick) is wider than vlen' : undefined;
}

/** Why valid values do not add up to a machine, or undefined if they do. */
export function whyUnbuildable(machine: Machine): string | undefined {
  let why = whyVectorsUnbuildable(machine) ?? whyCachesUnbuildable(machine);
  for (const extension of customExtensionsOf(machine)) why ??= extension.whyUnbuildable?.(machine);
  return why ?? definitionErrorsOf(machine).at(0)?.message;
}

/** The values of the parameters that affect any of `influences`. */
export function keyOf(machine: Machine, influences: readonly Influence[]): string {
  let key = '';
  for (const [name, row] of parametersOf(machine))
    if (influences.includes(row.affects) && applies(row, machine)) key += `${machine[name as keyof Machine]} `;
  return key.trimEnd();
}

/** Machines with equal keys run a program through the same instructions, so one execution serves them all. */
export function executionKey(machine: Machine): string {
  return keyOf(machine, ['execution']);
}

/** Machines with equal keys give the same result. They may still differ in what only costs depend on. */
export function simulationKey(machine: Machine): string {
  return keyOf(machine, ['execution', 'scalar', 'vector']);
}

/** Grows whenever any one resource does. It has no unit, and only orders designs of equal speed. */
export function resourceIndex(machine: Machine): number {
  let index = 0;
  for (const [name, row] of parametersOf(machine)) {
    if (!row.richer || !applies(row, machine)) continue;
    const value = machine[name as keyof Machine];
    const amount = row.type === 'choice' ? row.choices.indexOf(String(value)) : Number(value);
    index += Math.log2(1 + amount) * (row.richer === 'higher' ? 1 : -1);
  }
  return index;
}
