// Sweeps without their definitions, which may be large.
import type { Queries } from '../open-store.ts';
import { type SweepHeading, toHeading } from './read-sweeps.ts';

const omit = { definition: true } as const;

/** The one submitted last comes first. */
export async function pageSweeps(
  database: Queries,
  { offset, limit }: { readonly offset: number; readonly limit: number },
): Promise<{ total: number; sweeps: SweepHeading[] }> {
  const rows = await database.sweep.findMany({
    omit,
    orderBy: [{ startedAt: 'desc' }, { id: 'asc' }],
    skip: offset,
    take: limit,
  });
  return { total: await database.sweep.count(), sweeps: rows.map(toHeading) };
}

/** Undefined if it has been deleted. */
export async function readSweepHeading(database: Queries, id: string): Promise<SweepHeading | undefined> {
  const row = await database.sweep.findUnique({ omit, where: { id } });
  return row ? toHeading(row) : undefined;
}
