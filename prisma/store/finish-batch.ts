import type { Outcome } from '../../core-sim/result.ts';
import type { Database } from '../open-store.ts';
import type { BatchRecord } from './claim-batch.ts';
import { recordPace } from './pace.ts';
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

  if (results.size === points.length && milliseconds > 0) {
    await recordPace(database, execution, points[0].workloadHash, { points: points.length, milliseconds });
  }

  const indexes = points.map(({ index }) => index);
  // A look-up in this needs no join, which a planner with stale statistics could make quadratic.
  const byIndex = JSON.stringify(Object.fromEntries(outcomes.map((outcome, at) => [indexes[at], toColumns(outcome)])));
  // One statement holds the sweep's row only while the server works. Each part waits for that lock.
  await database.$executeRaw`
    WITH locked AS MATERIALIZED (
      SELECT id FROM "Sweep" WHERE id = ${sweepId} FOR NO KEY UPDATE
    ), removed AS (
      DELETE FROM "Batch" WHERE id = ${id}::uuid AND "sweepId" = (SELECT id FROM locked)
    ), finished AS (
      UPDATE "Point" p SET (status, cycles, reason, crashed) = (
        SELECT status, cycles, reason, crashed FROM jsonb_populate_record(NULL::"Point", ${byIndex}::jsonb -> p.index::text)
      )
      WHERE p."sweepId" = (SELECT id FROM locked) AND p.index = ANY(${indexes}::int[]) AND p.status = 'pending'
      RETURNING p.cycles
    ), more AS (
      SELECT count(cycles) AS done, count(*) AS points FROM finished
    )
    UPDATE "Sweep" s
    SET done = s.done + more.done, failed = s.failed + more.points - more.done,
        "finishedAt" = CASE WHEN s.done + s.failed + s.skipped + more.points = s.total + s.unchosen THEN now() END
    FROM more WHERE id = ${sweepId} AND more.points > 0`;
}
