import type { Database } from '../../../prisma/open-store.ts';
import { listSweeps } from '../../../prisma/store/read-sweeps.ts';
import { compareTwoDesigns } from '../../analysis/compare-designs.ts';
import { compareTwoSweeps } from '../../analysis/compare-sweeps.ts';
import { chooseDesign } from '../../analysis/design.ts';
import { describeDesignComparison, describeSweepComparison } from '../../report/comparison.ts';
import { readSetUp } from '../../run/set-up.ts';
import { findSweep, type Sweep } from '../../run/sweep.ts';
import { print, printJson } from '../../terminal/print.ts';
import type { CompareFlags } from '../commands/compare.ts';
import { withExistingStore } from '../with-store.ts';

interface Side {
  readonly sweep: Sweep;
  readonly design?: string;
}

/** A sweep's own name may hold an @. */
async function readSide(database: Database, written: string): Promise<Side> {
  const at = written.lastIndexOf('@');
  const isWhole = at < 0 || (await listSweeps(database)).some(({ name }) => name === written);
  if (isWhole) return { sweep: await findSweep(database, written) };
  return { sweep: await findSweep(database, written.slice(0, at)), design: written.slice(at + 1) };
}

export async function compare(first: string, second: string | undefined, { json }: CompareFlags): Promise<void> {
  await withExistingStore(readSetUp(process.env), async ({ database }) => {
    const named = await readSide(database, first);
    const [left, right]: Side[] =
      second === undefined ? [{ ...named, design: 'baseline' }, named] : [named, await readSide(database, second)];
    if (left.design === undefined && right.design === undefined) {
      const comparison = await compareTwoSweeps(database, left.sweep, right.sweep);
      return json ? printJson(comparison) : print(describeSweepComparison(comparison));
    }
    const [one, other] = await Promise.all(
      [left, right].map(async ({ sweep, design = 'best' }) => ({
        sweep,
        design: await chooseDesign(database, sweep, design),
      })),
    );
    const comparison = await compareTwoDesigns(database, one, other);
    return json ? printJson(comparison) : print(describeDesignComparison(comparison));
  });
}
