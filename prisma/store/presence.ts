// A worker's row and its claims on batches. These run on a session that the worker keeps for them alone: a heartbeat
// must never wait for a busy connection, and the end of the session shows at once that the worker has died.
import type pg from 'pg';
import type { Build } from './build.ts';
import { toStoredText } from './stored-text.ts';

export interface WorkerIdentity extends Build {
  readonly id: string;
  readonly host: string;
  readonly pid: number;
  readonly threads: number;
  /** Set if it works on this sweep alone. */
  readonly sweepId?: string;
}

export interface WorkerCondition {
  /** Its recent points a second, by sweep. */
  readonly rates: Readonly<Record<string, number>>;
  /** Why it cannot work at present. */
  readonly trouble?: string;
}

/** A test of a row of Worker. */
export const IS_ALIVE = '("expiresAt" > now() AND session IN (SELECT pid FROM pg_stat_activity))';

/** A new id voids the batch's old job, so nothing waits for that job's lock in the queue. */
const HAND_BACK = 'id = gen_random_uuid(), worker = NULL';

export async function recordHeartbeat(
  session: pg.Client,
  { id, host, pid, threads, simulator, kernels, sweepId }: WorkerIdentity,
  { rates, trouble }: WorkerCondition,
  lockMs: number,
): Promise<void> {
  await session.query(
    `INSERT INTO "Worker" (id, host, pid, threads, simulator, kernels, "sweepId", rates, trouble, session, "expiresAt")
     VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, pg_backend_pid(), now() + $10 * interval '1 millisecond')
     ON CONFLICT (id) DO UPDATE
     SET rates = excluded.rates, trouble = excluded.trouble, session = excluded.session,
         "seenAt" = now(), "expiresAt" = excluded."expiresAt"`,
    [id, host, pid, threads, simulator, kernels, sweepId, rates, trouble && toStoredText(trouble), lockMs],
  );
}

/** Forgets the other workers that have died, and hands their batches back. Returns how many batches that was. */
export async function reclaimBatches(session: pg.Client, self: string): Promise<number> {
  // A restart of this server ends every session, which is no fault of any batch.
  const { rowCount } = await session.query(
    `
    WITH alive AS MATERIALIZED (
      SELECT id FROM "Worker" WHERE id = $1 OR ${IS_ALIVE}
    ), dead AS (
      DELETE FROM "Worker"
      WHERE id IN (SELECT id FROM "Worker" WHERE id NOT IN (TABLE alive) FOR UPDATE SKIP LOCKED)
      RETURNING id, "seenAt"
    )
    UPDATE "Batch"
    SET ${HAND_BACK}, losses = losses + (worker IN (SELECT id FROM dead WHERE "seenAt" > pg_postmaster_start_time()))::int
    WHERE id IN (
      SELECT id FROM "Batch" WHERE worker IS NOT NULL AND worker NOT IN (TABLE alive) FOR UPDATE SKIP LOCKED
    )`,
    [self],
  );
  return rowCount ?? 0;
}

/** Hands back a batch that a worker could not finish, which counts as a loss. */
export async function abandonBatch(session: pg.Client, batch: string, worker: string): Promise<void> {
  await session.query(`UPDATE "Batch" SET ${HAND_BACK}, losses = losses + 1 WHERE id = $1 AND worker = $2`, [
    batch,
    worker,
  ]);
}

/** Removes a worker and hands its batches back. Returns how many batches that was. */
export async function recordDeparture(session: pg.Client, worker: string): Promise<number> {
  const { rowCount } = await session.query(
    `WITH gone AS (DELETE FROM "Worker" WHERE id = $1) UPDATE "Batch" SET ${HAND_BACK} WHERE worker = $1`,
    [worker],
  );
  return rowCount ?? 0;
}
