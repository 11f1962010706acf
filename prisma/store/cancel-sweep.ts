import type { Database } from '../open-store.ts';
import { changeSweep } from './change-sweep.ts';
import { countsOf } from './read-sweeps.ts';

/**
 * Stops all work on a sweep: its jobs are void, and workers drop those in hand. Its results stay, and submitting it
 * again resumes it. Returns false, and changes nothing, if it has finished.
 */
export function cancelSweep(database: Database, sweepId: string): Promise<boolean> {
  return changeSweep(database, sweepId, async (transaction, sweep) => {
    if (countsOf(sweep).pending === 0) return false;
    await transaction.batch.deleteMany({ where: { sweepId } });
    const data = { cancelledAt: sweep.cancelledAt ?? new Date() };
    await transaction.sweep.update({ where: { id: sweepId }, data, select: { id: true } });
    return true;
  });
}
