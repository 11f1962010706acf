import { randomUUID } from 'node:crypto';
import { Prisma } from '../generated/client.ts';
import type { Database, Queries } from '../open-store.ts';
import { changeSweep } from './change-sweep.ts';
import { type Pace, paceOfGroup } from './pace.ts';
import { countsOf } from './read-sweeps.ts';

/** Points of one execution, by index in rising order. */
interface PointGroup {
  readonly execution: string;
  readonly points: number[];
}

interface WaitingGroup extends PointGroup {
  readonly pace: Pace | null;
}

/** The points that wait for a batch. */
export interface Backlog {
  readonly inSweep: number;
  readonly inExecution: number;
  /** Null until a batch of this workload has finished. */
  readonly pace: Pace | null;
  /** The executions that come next, as far as they are in sight. */
  readonly later: readonly { readonly points: { readonly length: number }; readonly pace: Pace | null }[];
  /** How many batches the sweep has already. */
  readonly batches: number;
}

/** Decides how waiting points become batches. */
export interface BatchPolicy {
  readonly mostPoints: number;
  /** How many points the next batch takes: at most `mostPoints`, and none if there are batches enough. */
  size(backlog: Backlog): number;
}

interface Cursor {
  readonly cursorExecution: string | null;
  readonly cursorPoint: number | null;
}

/** One call reads the points of this many of the largest batches. */
const LOOKAHEAD_BATCHES = 4;

function readWaiting(transaction: Queries, sweepId: string, cursor: Cursor, limit: number): Promise<WaitingGroup[]> {
  const pastCursor = cursor.cursorExecution
    ? Prisma.sql`(execution, index) > (${cursor.cursorExecution}::uuid, ${cursor.cursorPoint}::int)`
    : Prisma.sql`execution IS NOT NULL`;
  return transaction.$queryRaw`
    SELECT execution, json_agg(index ORDER BY index) AS points, (${paceOfGroup}) AS pace
    FROM (
      SELECT execution, "workloadHash", index FROM "Point"
      WHERE "sweepId" = ${sweepId} AND status = 'pending' AND ${pastCursor}
      ORDER BY execution, index LIMIT ${limit}
    ) waiting
    GROUP BY execution, "workloadHash" ORDER BY execution`;
}

function cut(groups: readonly WaitingGroup[], policy: BatchPolicy, open: number, inSweep: number): PointGroup[] {
  const batches: PointGroup[] = [];
  let inSight = groups.reduce((sum, { points }) => sum + points.length, 0);
  // The look-ahead may have ended within an execution, whose last points in sight would make a needlessly small batch.
  const reserve = inSight === LOOKAHEAD_BATCHES * policy.mostPoints ? policy.mostPoints : 0;
  for (const [at, { execution, points, pace }] of groups.entries()) {
    const later = groups.slice(at + 1);
    while (points.length > 0) {
      const size = policy.size({ inSweep, inExecution: points.length, pace, later, batches: open + batches.length });
      if (size === 0 || inSight < reserve) return batches;
      batches.push({ execution, points: points.splice(0, size) });
      inSweep -= size;
      inSight -= size;
    }
  }
  return batches;
}

/** Tops a sweep's batches up from its waiting points, and returns the ids of those that no worker has in hand. */
export function cutBatches(database: Database, sweepId: string, policy: BatchPolicy): Promise<string[]> {
  return changeSweep(database, sweepId, async (transaction, sweep) => {
    // It may have been deleted.
    if (!sweep || sweep.cancelledAt) return [];
    const open = await transaction.$queryRaw<{ id: string; size: number; worker: string | null }[]>`
      SELECT id, cardinality(points) AS size, worker FROM "Batch" WHERE "sweepId" = ${sweepId}
      ORDER BY execution, points[1]`;
    const ids = open.filter(({ worker }) => worker === null).map(({ id }) => id);
    const waiting = open.reduce((rest, { size }) => rest - size, countsOf(sweep).pending - sweep.unchosen);
    if (waiting <= 0) return ids;

    const read = (cursor: Cursor): Promise<WaitingGroup[]> =>
      readWaiting(transaction, sweepId, cursor, LOOKAHEAD_BATCHES * policy.mostPoints);
    let groups = await read(sweep);
    // Points that were added behind the cursor get their turn once the others are through.
    if (groups.length === 0 && open.length === 0) groups = await read({ cursorExecution: null, cursorPoint: null });
    const batches = cut(groups, policy, open.length, waiting).map((batch) => ({ id: randomUUID(), ...batch }));
    const last = batches.at(-1);
    if (!last) return ids;

    await transaction.$executeRaw`
      WITH added AS (
        INSERT INTO "Batch" (id, "sweepId", execution, points)
        SELECT id, ${sweepId}, execution, points FROM json_populate_recordset(NULL::"Batch", ${JSON.stringify(batches)}::json)
      )
      UPDATE "Sweep" SET "cursorExecution" = ${last.execution}::uuid, "cursorPoint" = ${last.points.at(-1)}
      WHERE id = ${sweepId}`;
    return [...ids, ...batches.map(({ id }) => id)];
  });
}
