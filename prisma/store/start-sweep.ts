import type { Database, Queries } from '../open-store.ts';
import { changeSweep, progressOf } from './change-sweep.ts';
import { countsOf, type PointCounts } from './read-sweeps.ts';

/** With fewer new points than this, stale statistics cannot lead the query planner far astray. */
const POINTS_WORTH_ANALYSING = 5000;

export async function reuseResults(transaction: Queries, sweepId: string): Promise<{ done: number; failed: number }> {
  const [counts] = await transaction.$queryRaw<{ done: number; failed: number }[]>`
    WITH reused AS (
      UPDATE "Point" p
      SET status = (CASE WHEN r.cycles IS NULL THEN 'failed' ELSE 'done' END)::"PointStatus",
          cycles = r.cycles, reason = r.reason
      FROM "Result" r
      WHERE p."sweepId" = ${sweepId} AND p.status = 'pending' AND r.key = p."resultKey"
      RETURNING p.cycles
    )
    SELECT count(cycles)::int AS done, (count(*) - count(cycles))::int AS failed FROM reused`;
  return counts;
}

async function retryCrashes(transaction: Queries, sweepId: string): Promise<number> {
  const data = { status: 'pending', crashed: false, reason: null } as const;
  return (await transaction.point.updateMany({ where: { sweepId, crashed: true }, data })).count;
}

/**
 * Starts a sweep, or resumes it: points take any stored result, and all the others wait for a batch. Earlier batches
 * are dropped, which voids their jobs, so nothing waits for the locks of a process that has died.
 */
export async function startSweep(database: Database, sweepId: string): Promise<PointCounts> {
  const counts = await changeSweep(database, sweepId, async (transaction, sweep) => {
    await transaction.batch.deleteMany({ where: { sweepId } });
    const retried = sweep.failed > 0 ? await retryCrashes(transaction, sweepId) : 0;
    const canReuse = !sweep.fresh && countsOf(sweep).pending + retried > 0;
    const reused = canReuse ? await reuseResults(transaction, sweepId) : { done: 0, failed: 0 };
    const progress = progressOf(sweep, { done: reused.done, failed: reused.failed - retried });
    const data = {
      ...progress,
      reused: progress.done,
      startedAt: new Date(),
      cancelledAt: null,
      cursorExecution: null,
      cursorPoint: null,
    };
    await transaction.sweep.update({ where: { id: sweepId }, data, select: { id: true } });
    return countsOf({ ...sweep, ...data });
  });
  if (counts.pending >= POINTS_WORTH_ANALYSING) await database.$executeRaw`ANALYZE (SKIP_LOCKED) "Design", "Point"`;
  return counts;
}
