import { Prisma } from '../generated/client.ts';
import type { Queries } from '../open-store.ts';
import type { Build } from './build.ts';
import { IS_ALIVE, type WorkerCondition, type WorkerIdentity } from './presence.ts';
import { countsOf, type PointCounts } from './read-sweeps.ts';
import { fromStoredText } from './stored-text.ts';

export interface SweepProgress extends Build {
  readonly id: string;
  readonly name: string;
  readonly counts: PointCounts;
  readonly cancelled: boolean;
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

type SweepRow = Omit<SweepProgress, 'counts'> & Omit<PointCounts, 'pending'>;

/** One sweep, if it exists; or every sweep that awaits work, in the order in which they were submitted. */
export async function readProgress(database: Queries, sweepId?: string): Promise<SweepProgress[]> {
  const wanted =
    sweepId === undefined ? Prisma.sql`"finishedAt" IS NULL AND "cancelledAt" IS NULL` : Prisma.sql`id = ${sweepId}`;
  const rows = await database.$queryRaw<SweepRow[]>`
    SELECT id, name, simulator, kernels, total, done, reused, skipped, failed, "cancelledAt" IS NOT NULL AS cancelled,
           jobs.*, (
             SELECT coalesce(sum(threads), 0)::int FROM "Worker" w
             WHERE w.simulator = s.simulator AND w.kernels @> s.kernels AND coalesce(w."sweepId", s.id) = s.id
           ) AS threads
    FROM "Sweep" s, LATERAL (
      SELECT (count(*) - count(worker))::int AS "queuedJobs", count(worker)::int AS "runningJobs",
             coalesce(sum(cardinality(points)) FILTER (WHERE worker IS NOT NULL), 0)::int AS "runningPoints"
      FROM "Batch" WHERE "sweepId" = s.id
    ) jobs
    WHERE ${wanted} ORDER BY "startedAt"`;
  return rows.map(({ name, total, done, reused, skipped, failed, ...fields }) => ({
    ...fields,
    name: fromStoredText(name),
    counts: countsOf({ total, done, reused, skipped, failed }),
  }));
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
