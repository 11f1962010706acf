// A search's point lists as its sweep keeps them. Workloads may be large, so each is named by its hash.
import type { Workload } from '../../core-sim/workload.ts';
import type { Database } from '../../prisma/open-store.ts';
import { readWorkload } from '../../prisma/store/workloads.ts';
import type { PlannedPoint, PointLists } from '../plan/plan.ts';

interface StoredPoint extends Pick<PlannedPoint, 'benchmark' | 'variant' | 'skipReason'> {
  readonly hash?: string;
}

export type StoredLists = readonly (readonly [executionKey: string, points: readonly StoredPoint[]])[];

export function storeLists(lists: PointLists, hashOf: (workload: Workload) => string): StoredLists {
  return Array.from(lists, ([key, points]) => [
    key,
    points.map(({ workload, ...point }) => ({ ...point, hash: workload && hashOf(workload) })),
  ]);
}

export async function loadLists(database: Database, stored: StoredLists): Promise<PointLists> {
  const workloads = new Map<string, Workload>();
  for (const { hash } of stored.flatMap(([, points]) => points))
    if (hash !== undefined && !workloads.has(hash)) workloads.set(hash, await readWorkload(database, hash));
  const load = ({ benchmark, variant, skipReason, hash }: StoredPoint): PlannedPoint =>
    skipReason === undefined
      ? { benchmark, variant, workload: workloads.get(hash!)! }
      : { benchmark, variant, skipReason };
  return new Map(stored.map(([key, points]) => [key, points.map(load)]));
}
