import { deleteSweep } from '../../../prisma/store/delete-sweep.ts';
import { readSetUp } from '../../run/set-up.ts';
import { findSweep } from '../../run/sweep.ts';
import { countOf } from '../../terminal/format.ts';
import { print } from '../../terminal/print.ts';
import { printable } from '../../terminal/printable.ts';
import { withExistingStore } from '../with-store.ts';

export async function deleteSweeps(references: readonly string[]): Promise<void> {
  await withExistingStore(readSetUp(process.env), async ({ database }) => {
    // All are found first, so that a misspelt one leaves the store as it was.
    const found = await Promise.all(references.map((reference) => findSweep(database, reference)));
    for (const { id, name, counts } of new Map(found.map((sweep) => [sweep.id, sweep])).values()) {
      await deleteSweep(database, id);
      await print([`deleted ${printable(name)} (${id}), with ${countOf(counts.total, 'point')}`]);
    }
  });
}
