import type { Machine } from '../../core-sim/machine/parameters.ts';
import type { Sweep } from '../generated/client.ts';
import type { Queries } from '../open-store.ts';
import { fromStoredText } from './stored-text.ts';

/**
 * A sweep's points by status. `reused` is a part of `done`; the others add up to `total`. Those that a search has yet
 * to choose count as pending.
 */
export interface PointCounts {
  readonly total: number;
  readonly pending: number;
  readonly done: number;
  readonly reused: number;
  readonly skipped: number;
  readonly failed: number;
}

/** Plain JSON that the store keeps for the orchestrator. Workers need only this much of it. */
export interface StoredDefinition {
  readonly bases: readonly { readonly machine: Machine }[];
}

export interface SweepHeading {
  readonly id: string;
  readonly name: string;
  readonly designCount: number;
  readonly counts: PointCounts;
  /** Of the pending points, those that a search has yet to choose. */
  readonly unchosen: number;
  readonly startedAt: Date;
  readonly finishedAt: Date | null;
  readonly cancelled: boolean;
}

export interface SweepRecord extends SweepHeading {
  readonly definition: StoredDefinition;
}

type CountColumns = Omit<PointCounts, 'pending'> & Pick<Sweep, 'unchosen'>;

export function countsOf({ total: stored, unchosen, done, reused, skipped, failed }: CountColumns): PointCounts {
  const total = stored + unchosen;
  return { total, pending: total - done - skipped - failed, done, reused, skipped, failed };
}

export type HeadingRow = Pick<Sweep, 'id' | 'name' | 'designCount' | 'startedAt' | 'finishedAt' | 'cancelledAt'> &
  CountColumns;

export function toHeading(row: HeadingRow): SweepHeading {
  const { id, name, designCount, unchosen, startedAt, finishedAt } = row;
  const cancelled = row.cancelledAt !== null;
  return {
    id,
    name: fromStoredText(name),
    designCount,
    counts: countsOf(row),
    unchosen,
    startedAt,
    finishedAt,
    cancelled,
  };
}

function toRecord(row: Sweep): SweepRecord {
  return { ...toHeading(row), definition: JSON.parse(row.definition) };
}

export async function readSweep(database: Queries, id: string): Promise<SweepRecord> {
  return toRecord(await database.sweep.findUniqueOrThrow({ where: { id } }));
}

export async function readCounts(database: Queries, id: string): Promise<PointCounts> {
  const select = { total: true, unchosen: true, done: true, reused: true, skipped: true, failed: true } as const;
  return countsOf(await database.sweep.findUniqueOrThrow({ where: { id }, select }));
}

/** Every sweep, the one submitted last first. */
export async function listSweeps(database: Queries): Promise<{ id: string; name: string }[]> {
  const rows = await database.sweep.findMany({ select: { id: true, name: true }, orderBy: { startedAt: 'desc' } });
  return rows.map(({ id, name }) => ({ id, name: fromStoredText(name) }));
}
