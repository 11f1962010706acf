import type { Outcome } from '../../core-sim/result.ts';
import type { Database } from '../open-store.ts';
import { changeSweep, progressOf } from './change-sweep.ts';
import type { BatchRecord } from './read-batch.ts';
import { saveResults } from './save-results.ts';
import { toStoredText } from './stored-text.ts';

/** A crash is no property of the program or the machine, so it fails the point but leaves no result. */
export type PointOutcome = Outcome | { readonly status: 'crashed'; readonly reason: string };

export interface BatchOutcome {
  /** One for each of the batch's points. */
  readonly outcomes: readonly PointOutcome[];
  /** How long the thread worked. */
  readonly milliseconds: number;
}

function toColumns(outcome: PointOutcome): object {
  if (outcome.status === 'done') return { status: 'done', cycles: outcome.result.cycles, crashed: false };
  const crashed = outcome.status === 'crashed';
  return { status: 'failed', reason: toStoredText(crashed ? outcome.reason : outcome.fault.message), crashed };
}

/** Stores a batch's outcomes and removes it. Doing so twice, or after it was dropped, does no harm. */
export async function finishBatch(
  database: Database,
  { id, sweepId, execution, points }: BatchRecord,
  { outcomes, milliseconds }: BatchOutcome,
): Promise<void> {
  const results = new Map<string, Outcome>();
  for (const [at, outcome] of outcomes.entries()) {
    if (outcome.status !== 'crashed') results.set(points[at].resultKey, outcome);
  }
  // Results go first, so that a done point always has one.
  if (results.size > 0) await saveResults(database, results);

  const rows = outcomes.map((outcome, at) => ({ index: points[at].index, ...toColumns(outcome) }));
  await changeSweep(database, sweepId, async (transaction, sweep) => {
    const [more] = await transaction.$queryRaw<{ done: number; failed: number }[]>`
      WITH removed AS (
        DELETE FROM "Batch" WHERE id = ${id}::uuid
      ), paced AS (
        INSERT INTO "Pace" (execution, "millisecondsPerPoint")
        SELECT ${execution}::uuid, ${milliseconds / Math.max(1, points.length)}::float8 WHERE ${results.size > 0}
        ON CONFLICT (execution) DO UPDATE SET "millisecondsPerPoint" = excluded."millisecondsPerPoint"
      ), finished AS (
        UPDATE "Point" p SET (status, cycles, reason, crashed) = (o.status, o.cycles, o.reason, o.crashed)
        FROM json_populate_recordset(NULL::"Point", ${JSON.stringify(rows)}::json) o
        WHERE p."sweepId" = ${sweepId} AND p.index = o.index AND p.status = 'pending'
        RETURNING p.cycles
      )
      SELECT count(cycles)::int AS done, (count(*) - count(cycles))::int AS failed FROM finished`;
    await transaction.sweep.update({ where: { id: sweepId }, data: progressOf(sweep, more), select: { id: true } });
  });
}
