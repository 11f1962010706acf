// Someone who explores a front asks about the same designs again and again, so the latest are kept.
import { digestData } from '../../prisma/digest.ts';
import type { Database } from '../../prisma/open-store.ts';
import type { Scope } from '../analysis/scope.ts';
import { measureDesigns, type MeasuredDesign, withEnergy } from './measure-designs.ts';
import { type MeasureName, needsEnergy } from './measures.ts';

type Designs = Promise<readonly MeasuredDesign[]>;

const MOST_KEPT = 3;

const recentByStore = new WeakMap<Database, Map<string, Designs>>();

function remember(recent: Map<string, Designs>, key: string, measure: () => Designs): Designs {
  const designs = recent.get(key) ?? measure();
  recent.delete(key);
  recent.set(key, designs);
  if (recent.size > MOST_KEPT) recent.delete(recent.keys().next().value!);
  designs.catch(() => recent.delete(key));
  return designs;
}

/** As measureDesigns. */
export function recentMeasures(database: Database, scope: Scope, wanted: readonly MeasureName[]): Designs {
  const recent = recentByStore.get(database) ?? new Map<string, Designs>();
  recentByStore.set(database, recent);
  const { sweep, selection, baseline, scored } = scope;
  // A point that is done stays so, and so the counts tell whether there are new results.
  const key = digestData([selection, baseline, scored, sweep.counts, sweep.definition.costs]);
  const plain = (): Designs => remember(recent, key, () => measureDesigns(database, scope, []));
  if (!needsEnergy(wanted)) return plain();
  return remember(recent, `${key} energy`, async () => withEnergy(database, scope, await plain()));
}
