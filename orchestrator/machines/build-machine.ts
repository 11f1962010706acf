import { InputError } from '../../core-sim/input-error.ts';
import { type Machine, readParameterName, readParameterValue } from '../../core-sim/machine/parameters.ts';
import { resolveMachine, whyUnbuildable } from '../../core-sim/machine/resolve.ts';
import { definedIn } from '../../core-sim/own-instructions/fields.ts';
import type { Settings, SettingValue } from '../../core-sim/setting.ts';
import { refuseUndefined } from './own-names.ts';

/** Names and values as a user wrote them. Of two for one parameter, the later holds. */
export type Assignments = readonly (readonly [name: string, written: SettingValue])[];

/** A user's changes as layers of settings. Throws an InputError for a bad name or value. */
export function layersOf(changes: Assignments): Settings[] {
  return changes.map(([written, value]) => {
    const name = readParameterName(written);
    return { [name]: readParameterValue(name, value) };
  });
}

/** The machine that `layers` describe, after a user's changes. Throws an InputError if it cannot be built. */
export function buildMachine(layers: readonly Settings[], changes: Assignments = []): Machine {
  const machine = resolveMachine(...layers, ...layersOf(changes));
  const defined = definedIn(machine);
  for (const name of Object.keys(machine)) refuseUndefined(name, defined);
  const reason = whyUnbuildable(machine);
  if (reason !== undefined) throw new InputError(`this machine cannot be built: ${reason}`);
  return machine;
}
