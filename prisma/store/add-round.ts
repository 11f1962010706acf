import type { Database } from '../open-store.ts';
import { addDesigns, type NewDesign } from './add-designs.ts';
import { changeSweep, progressOf } from './change-sweep.ts';
import { countsOf } from './read-sweeps.ts';
import { reuseResults } from './start-sweep.ts';

/** The next designs of a search. */
export interface Round {
  /** How many designs the sweep had when these were chosen. */
  readonly after: number;
  readonly designs: readonly NewDesign[];
  /** The most points that later rounds may bring. */
  readonly unchosen: number;
}

/** Adds a round, whose points take any stored result. Of several workers that bring it, only the first adds it. */
export function addRound(database: Database, sweepId: string, { after, designs, unchosen }: Round): Promise<void> {
  return changeSweep(database, sweepId, async (transaction, sweep) => {
    if (!sweep || sweep.cancelledAt || sweep.designCount !== after) return;
    if (sweep.unchosen === 0 || countsOf(sweep).pending > sweep.unchosen) return;
    const added = await addDesigns(transaction, sweepId, [designs]);
    const reused = sweep.fresh ? { done: 0, failed: 0 } : await reuseResults(transaction, sweepId);
    const data = {
      ...progressOf({ ...sweep, ...added, unchosen }, reused),
      reused: sweep.reused + reused.done,
      unchosen,
      cursorExecution: null,
      cursorPoint: null,
    };
    await transaction.sweep.update({ where: { id: sweepId }, data, select: { id: true } });
  });
}
