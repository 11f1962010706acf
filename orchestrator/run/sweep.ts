// A stored sweep, as the orchestrator sees it.
import { InputError } from '../../core-sim/input-error.ts';
import { unknownName } from '../../core-sim/names.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { listSweeps, readSweep, type SweepRecord } from '../../prisma/store/read-sweeps.ts';
import type { Axis, Plan } from '../plan/plan.ts';
import type { StoredLists } from '../search/stored-lists.ts';

/** A plan without its designs, which have rows of their own. */
export interface SweepDefinition extends Omit<Plan, 'designs' | 'pointLists'> {
  /** A search's `pointLists`. */
  readonly storedLists?: StoredLists;
}

export interface Sweep extends SweepRecord {
  readonly definition: SweepDefinition;
}

export class UnknownSweep extends InputError {}

export async function loadSweep(database: Database, id: string): Promise<Sweep> {
  return (await readSweep(database, id)) as Sweep;
}

/** The sweep that a user means by an id, a name or the start of an id. Of several with one name, the latest. */
export async function findSweepId(database: Database, reference?: string): Promise<string> {
  const sweeps = await listSweeps(database);
  if (sweeps.length === 0) throw new UnknownSweep('the store has no sweeps yet; make one with `rvsweep run FILE`');
  if (reference === undefined) return sweeps[0].id;

  const exact = sweeps.find(({ id }) => id === reference) ?? sweeps.find(({ name }) => name === reference);
  const matches = exact ? [exact] : sweeps.filter(({ id }) => reference !== '' && id.startsWith(reference));
  if (matches.length === 1) return matches[0].id;
  if (matches.length === 0)
    throw new UnknownSweep(unknownName('sweep', reference, new Set(sweeps.map(({ name }) => name))));
  throw new InputError(`"${reference}" starts the ids of several sweeps: ${matches.map(({ id }) => id).join(', ')}`);
}

export async function findSweep(database: Database, reference?: string): Promise<Sweep> {
  return loadSweep(database, await findSweepId(database, reference));
}

/** A design's value on each axis. */
export function parametersAt(axes: readonly Axis[], coordinates: readonly number[]): Settings {
  return Object.fromEntries(axes.map(({ name, values }, axis) => [name, values[coordinates[axis]]]));
}
