// Machines with instructions of their own.
import type { Machine } from '../../core-sim/machine/parameters.ts';
import type { Settings } from '../../core-sim/setting.ts';
import { machineWith } from './timing.ts';

/** The settings that define and build `op`, on custom-0 with three registers unless `fields` say otherwise. */
export function ownSettings(fields: Settings): Settings {
  const all = { operands: 'rd, rs1, rs2', encoding: 0x0b, meaning: 'rs1 + rs2', ...fields };
  const named = Object.entries(all).map(([field, value]) => [`op.${field}`, value]);
  return { ownInstructions: 'op', ...Object.fromEntries(named) };
}

export function machineWithOwn(fields: Settings, settings: Settings = {}): Machine {
  return machineWith(ownSettings(fields), settings);
}
