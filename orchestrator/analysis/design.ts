// One design of a stored sweep, and the ways in which users name one.
import { InputError } from '../../core-sim/input-error.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { findDesign, readDesign } from '../../prisma/store/read-design.ts';
import { rankDesigns } from '../../prisma/store/score-designs.ts';
import { machineOf } from '../costs/sweep-costs.ts';
import type { BaseMachine } from '../plan/plan.ts';
import { parametersAt, type Sweep } from '../run/sweep.ts';
import { formatSettings } from '../terminal/format.ts';
import { readAxisValue } from './read-view.ts';
import { scopeOf, scoringOf } from './scope.ts';
import { positionOn, type View } from './view.ts';

export interface ResolvedDesign {
  readonly index: number;
  readonly coordinates: readonly number[];
  readonly parameters: Settings;
  readonly base: BaseMachine;
  readonly machine: Machine;
}

export async function resolveDesign(database: Database, sweep: Sweep, index: number): Promise<ResolvedDesign> {
  const { axes, bases } = sweep.definition;
  const design = await readDesign(database, sweep.id, index);
  const { coordinates, base } = design;
  const machine = machineOf(sweep.definition, design);
  return { index, coordinates, parameters: parametersAt(axes, coordinates), base: bases[base], machine };
}

async function designWith(database: Database, sweep: Sweep, changes: Settings): Promise<number> {
  const { axes, baseline } = sweep.definition;
  const parameters = { ...baseline.parameters, ...changes };
  const coordinates = axes.map((axis) => positionOn(axis, parameters[axis.name]));
  const index = await findDesign(database, sweep.id, coordinates);
  if (index === undefined) throw new InputError(`${formatSettings(parameters)} is no design of ${sweep.name}`);
  return index;
}

/** The index of `best`, of `baseline`, of an index, or of changes to the baseline such as `vlen=512,lanes=4`. */
export async function chooseDesign(
  database: Database,
  sweep: Sweep,
  written: string,
  view: View = {},
): Promise<number> {
  if (written === 'baseline') return designWith(database, sweep, view.baseline?.parameters ?? {});
  if (written === 'best') {
    const scope = await scopeOf(database, sweep, view);
    const [best] = await rankDesigns(database, scoringOf(scope), { leading: 1, sampled: 0 });
    if (!best) throw new InputError(`${sweep.name} has no best design, since none has a score`);
    return best.index;
  }
  if (/^\d+$/.test(written)) {
    if (Number(written) < sweep.designCount) return Number(written);
    throw new InputError(`${sweep.name} has no design ${written}; its last is ${sweep.designCount - 1}`);
  }
  // A comma only parts two changes where a name follows it: a value may hold commas of its own.
  const changes = written.split(/,(?=\s*[\w-]+=)/).map((change) => {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(change.trim()) ?? [];
    if (!name)
      throw new InputError(`a design is best, baseline, an index, or values such as vlen=512, not "${written}"`);
    return readAxisValue(sweep, name, value);
  });
  return designWith(database, sweep, Object.fromEntries(changes));
}
