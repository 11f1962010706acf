// "What should I change?": the same run, timed with each resource of the parameter table improved by one step.
import { unmetNeeds } from '../machine/ignored.ts';
import type { Parameter } from '../machine/parameter.ts';
import type { Machine } from '../machine/parameters.ts';
import { executionKey, parametersOf, resolveMachine, whyUnbuildable } from '../machine/resolve.ts';
import type { NumberSetting, Settings, SettingValue } from '../setting.ts';
import { simulateBatch } from '../simulate.ts';
import { hierarchyShapeOf } from '../timing/memory/hierarchy-shape.ts';
import type { Workload } from '../workload.ts';

export interface Change {
  readonly parameter: string;
  readonly from: SettingValue;
  readonly to: SettingValue;
  /** The parameters that were left to `auto`, moved with it, and matter on this machine. */
  readonly following: Settings;
}

export interface TimedChange extends Change {
  readonly cycles: number;
  readonly speedup: number;
}

export interface Improvements<Timed = TimedChange> {
  /** The greatest gain first. A change can also gain nothing, or lose. */
  readonly ranked: readonly Timed[];
  /** Changes that give no machine, or on which the program fails. */
  readonly untimed: readonly (Change & { readonly reason: string })[];
}

/** The step from no cache, in bytes. */
const FIRST_CACHE = 16 * 1024;
/** One cycle off a latency of 80 would say little, so a step is this share of a value, and at least 1. */
const STEP_SHARE = 1 / 4;

function nextNumber(value: number, { min, max, powerOfTwo, unit }: NumberSetting, direction: number): number {
  const doubled = value === 0 ? (unit === 'bytes' ? FIRST_CACHE : 1) : Math.floor(value * 2 ** direction);
  const stepped = value + direction * Math.max(1, Math.floor(value * STEP_SHARE));
  return Math.min(max, Math.max(min, powerOfTwo ? doubled : stepped));
}

/** The value that is one step richer. It is `value` itself where there is none. */
export function nextStep(row: Parameter, value: SettingValue): SettingValue {
  if (!row.richer || row.type === 'text') return value;
  const direction = row.richer === 'higher' ? 1 : -1;
  if (row.type === 'switch') return direction > 0;
  if (row.type === 'choice') return row.choices[row.choices.indexOf(String(value)) + direction] ?? value;
  return nextNumber(Number(value), row, direction);
}

/** The machine that `layers` describe, after a change. */
export function changedMachine(layers: readonly Settings[], { parameter, to }: Omit<Change, 'following'>): Machine {
  return resolveMachine(...layers, { [parameter]: to });
}

function changesOf(layers: readonly Settings[]): Change[] {
  const machine = resolveMachine(...layers);
  const values: Settings = machine;
  const hasIdealMemory = hierarchyShapeOf(machine).requestBytes === undefined;
  return parametersOf(machine).flatMap(([parameter, row]) => {
    if (unmetNeeds(parameter, machine).length > 0) return [];
    const from = values[parameter];
    const to = nextStep(row, from);
    // A first cache can only slow ideal memory down.
    if (to === from || row.affects === 'cost' || (hasIdealMemory && from === 0 && to === FIRST_CACHE)) return [];
    const changed = changedMachine(layers, { parameter, from, to });
    const following = Object.entries(changed).filter(
      ([name, value]) => name !== parameter && value !== values[name] && unmetNeeds(name, changed).length === 0,
    );
    return { parameter, from, to, following: Object.fromEntries(following) };
  });
}

/** `layers` are the machine's settings before they are resolved, so that what is left to `auto` follows each change. */
export function rankImprovements(workload: Workload, layers: readonly Settings[], cyclesNow: number): Improvements {
  const ranked: TimedChange[] = [];
  const untimed: (Change & { reason: string })[] = [];
  const batches = new Map<string, { change: Change; machine: Machine }[]>();
  for (const change of changesOf(layers)) {
    const machine = changedMachine(layers, change);
    const reason = whyUnbuildable(machine);
    const key = executionKey(machine);
    if (reason === undefined) batches.set(key, [...(batches.get(key) ?? []), { change, machine }]);
    else untimed.push({ ...change, reason });
  }
  for (const batch of batches.values()) {
    const machines = batch.map(({ machine }) => machine);
    simulateBatch(workload, machines).forEach((outcome, index) => {
      const { change } = batch[index];
      if (outcome.status === 'failed') untimed.push({ ...change, reason: outcome.fault.message });
      else ranked.push({ ...change, cycles: outcome.result.cycles, speedup: cyclesNow / outcome.result.cycles });
    });
  }
  return { ranked: ranked.sort((a, b) => a.cycles - b.cycles), untimed };
}
