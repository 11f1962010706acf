import { areaOf } from '../../core-sim/cost/area.ts';
import type { CostModel } from '../../core-sim/cost/cost-model.ts';
import { changedMachine, type Improvements, type TimedChange } from '../../core-sim/explain/improvements.ts';
import { resolveMachine } from '../../core-sim/machine/resolve.ts';
import type { Settings } from '../../core-sim/setting.ts';

export interface PricedChange extends TimedChange {
  /** An estimate, in kGE. */
  readonly addedArea: number;
}

/** Gives each change its area. Of changes that gain alike, the smaller comes first. */
export function priceImprovements(
  { ranked, untimed }: Improvements,
  layers: readonly Settings[],
  costs: CostModel,
): Improvements<PricedChange> {
  const now = areaOf(resolveMachine(...layers), costs).total;
  const priced = ranked.map((change) => ({
    ...change,
    addedArea: areaOf(changedMachine(layers, change), costs).total - now,
  }));
  return { ranked: priced.sort((a, b) => a.cycles - b.cycles || a.addedArea - b.addedArea), untimed };
}
