import { randomUUID } from 'node:crypto';
import { Prisma } from '../generated/client.ts';
import type { Database, Queries } from '../open-store.ts';
import { changeSweep } from './change-sweep.ts';
import { countsOf } from './read-sweeps.ts';

/** Points of one execution, by index in rising order. */
interface PointGroup {
  readonly execution: string;
  readonly points: number[];
}

interface WaitingGroup extends PointGroup {
  /** Null until a batch of this execution has finished. */
  readonly millisecondsPerPoint: number | null;
}

/** The points that wait for a batch. */
export interface Backlog {
  readonly inSweep: number;
  readonly inExecution: number;
  readonly millisecondsPerPoint: number | null;
}

/** Decides how waiting points become batches. */
export interface BatchPolicy {
  /** The most batches that a sweep may have at a time. */
  readonly mostBatches: number;
  readonly mostPoints: number;
  /** How many points the next batch takes: at most `mostPoints`. */
  size(backlog: Backlog): number;
}

interface Cursor {
  readonly cursorExecution: string | null;
  readonly cursorPoint: number | null;
}

function readWaiting(transaction: Queries, sweepId: string, cursor: Cursor, limit: number): Promise<WaitingGroup[]> {
  const pastCursor = cursor.cursorExecution
    ? Prisma.sql`(execution, index) > (${cursor.cursorExecution}::uuid, ${cursor.cursorPoint}::int)`
    : Prisma.sql`execution IS NOT NULL`;
  return transaction.$queryRaw`
    SELECT execution, array_agg(index ORDER BY index) AS points,
           (SELECT "millisecondsPerPoint" FROM "Pace" WHERE execution = waiting.execution)
    FROM (
      SELECT execution, index FROM "Point"
      WHERE "sweepId" = ${sweepId} AND status = 'pending' AND ${pastCursor}
      ORDER BY execution, index LIMIT ${limit}
    ) waiting
    GROUP BY execution ORDER BY execution`;
}

function cut(groups: readonly WaitingGroup[], policy: BatchPolicy, room: number, waiting: number): PointGroup[] {
  const batches: PointGroup[] = [];
  for (const { execution, points, millisecondsPerPoint } of groups) {
    const inExecution = points.length;
    while (points.length > 0 && batches.length < room) {
      const taken = points.splice(0, policy.size({ inSweep: waiting, inExecution, millisecondsPerPoint }));
      batches.push({ execution, points: taken });
      waiting -= taken.length;
    }
  }
  return batches;
}

/** Tops a sweep's batches up from its waiting points, and returns the ids of all that it now has. Anyone may call it. */
export function cutBatches(database: Database, sweepId: string, policy: BatchPolicy): Promise<string[]> {
  return changeSweep(database, sweepId, async (transaction, sweep) => {
    const open = await transaction.$queryRaw<{ id: string; size: number }[]>`
      SELECT id, cardinality(points) AS size FROM "Batch" WHERE "sweepId" = ${sweepId} ORDER BY execution, points[1]`;
    const ids = open.map(({ id }) => id);
    const room = policy.mostBatches - open.length;
    const { pending } = countsOf(sweep);
    if (room <= 0 || pending === 0) return ids;

    const waiting = open.reduce((rest, { size }) => rest - size, pending);
    const read = (cursor: Cursor): Promise<WaitingGroup[]> =>
      readWaiting(transaction, sweepId, cursor, room * policy.mostPoints);
    let groups = await read(sweep);
    // Points that were added behind the cursor get their turn once the others are through.
    if (groups.length === 0 && open.length === 0) groups = await read({ cursorExecution: null, cursorPoint: null });
    const batches = cut(groups, policy, room, waiting).map((batch) => ({ id: randomUUID(), sweepId, ...batch }));
    const last = batches.at(-1);
    if (!last) return ids;

    await transaction.$executeRaw`
      INSERT INTO "Batch" SELECT * FROM json_populate_recordset(NULL::"Batch", ${JSON.stringify(batches)}::json)`;
    await transaction.$executeRaw`
      UPDATE "Sweep" SET "cursorExecution" = ${last.execution}::uuid, "cursorPoint" = ${last.points.at(-1)}
      WHERE id = ${sweepId}`;
    return [...ids, ...batches.map(({ id }) => id)];
  });
}
