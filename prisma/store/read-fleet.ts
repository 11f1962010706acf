import { Prisma } from '../generated/client.ts';
import type { Queries } from '../open-store.ts';
import type { Build } from './build.ts';
import { IS_ALIVE, type WorkerCondition, type WorkerIdentity } from './presence.ts';
import { type HeadingRow, type SweepHeading, toHeading } from './read-sweeps.ts';
import { fromStoredText } from './stored-text.ts';

export interface SweepProgress extends SweepHeading, Build {
  /** Its batches that wait in the queue, and those that workers have in hand. */
  readonly queuedJobs: number;
  readonly runningJobs: number;
  /** The points of the latter. */
  readonly runningPoints: number;
  /** How many threads, of all workers, may work on it. */
  readonly threads: number;
}

export interface WorkerRecord extends WorkerIdentity, WorkerCondition {
  readonly startedAt: Date;
  readonly runningJobs: number;
}

type SweepRow = HeadingRow & Omit<SweepProgress, keyof SweepHeading>;

/** One sweep, if it exists; or every sweep that awaits work, in the order in which they were submitted. */
export async function readProgress(database: Queries, sweepId?: string): Promise<SweepProgress[]> {
  const wanted =
    sweepId === undefined ? Prisma.sql`"finishedAt" IS NULL AND "cancelledAt" IS NULL` : Prisma.sql`id = ${sweepId}`;
  const rows = await database.$queryRaw<SweepRow[]>`
    SELECT id, name, simulator, kernels, total, unchosen, done, reused, skipped, failed,
           "designCount", "startedAt", "finishedAt", "cancelledAt", jobs.*, (
             SELECT coalesce(sum(threads), 0)::int FROM "Worker" w
             WHERE w.simulator = s.simulator AND w.kernels @> s.kernels AND coalesce(w."sweepId", s.id) = s.id
           ) AS threads
    FROM "Sweep" s, LATERAL (
      SELECT (count(*) - count(worker))::int AS "queuedJobs", count(worker)::int AS "runningJobs",
             coalesce(sum(cardinality(points)) FILTER (WHERE worker IS NOT NULL), 0)::int AS "runningPoints"
      FROM "Batch" WHERE "sweepId" = s.id
    ) jobs
    WHERE ${wanted} ORDER BY "startedAt"`;
  return rows.map((row) => {
    const { simulator, kernels, queuedJobs, runningJobs, runningPoints, threads } = row;
    return { ...toHeading(row), simulator, kernels, queuedJobs, runningJobs, runningPoints, threads };
  });
}

/** The workers that are alive, the oldest first. */
export async function readWorkers(database: Queries): Promise<WorkerRecord[]> {
  const rows = await database.$queryRaw<WorkerRecord[]>`
    SELECT id, host, pid, threads, simulator, kernels, "sweepId", "startedAt", rates, trouble,
           (SELECT count(*)::int FROM "Batch" WHERE worker = w.id) AS "runningJobs"
    FROM "Worker" w WHERE ${Prisma.raw(IS_ALIVE)} ORDER BY "startedAt", id`;
  return rows.map(({ sweepId, trouble, ...fields }) => ({
    ...fields,
    sweepId: sweepId ?? undefined,
    trouble: trouble ? fromStoredText(trouble) : undefined,
  }));
}
