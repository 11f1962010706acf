import type { Sweep } from '../generated/client.ts';
import type { Database, Queries } from '../open-store.ts';
import { countsOf } from './read-sweeps.ts';

type SweepState = Pick<
  Sweep,
  | 'id'
  | 'fresh'
  | 'designCount'
  | 'total'
  | 'unchosen'
  | 'done'
  | 'reused'
  | 'skipped'
  | 'failed'
  | 'finishedAt'
  | 'cancelledAt'
  | 'cursorExecution'
  | 'cursorPoint'
>;

/** Runs `change` as one transaction that holds the sweep's row, so that changes to one sweep never interleave. */
export function changeSweep<Value>(
  database: Database,
  id: string,
  change: (transaction: Queries, sweep: SweepState) => Promise<Value>,
): Promise<Value> {
  return database.$transaction(async (transaction) => {
    const [sweep] = await transaction.$queryRaw<SweepState[]>`
      SELECT id, fresh, "designCount", total, unchosen, done, reused, skipped, failed,
             "finishedAt", "cancelledAt", "cursorExecution", "cursorPoint"
      FROM "Sweep" WHERE id = ${id} FOR NO KEY UPDATE`;
    return change(transaction, sweep);
  });
}

/** The fields that record how many more points are done or failed, and whether that finishes the sweep. */
export function progressOf(
  sweep: SweepState,
  more: { done: number; failed: number },
): Pick<Sweep, 'done' | 'failed' | 'finishedAt'> {
  const counts = { done: sweep.done + more.done, failed: sweep.failed + more.failed };
  const finished = countsOf({ ...sweep, ...counts }).pending === 0;
  return { ...counts, finishedAt: finished ? (sweep.finishedAt ?? new Date()) : null };
}
