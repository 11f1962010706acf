import { randomBytes } from 'node:crypto';
import type { Database } from '../open-store.ts';
import { addDesigns, type NewDesign } from './add-designs.ts';
import type { Build } from './build.ts';
import type { StoredDefinition } from './read-sweeps.ts';
import { toStoredText } from './stored-text.ts';

export interface NewSweep extends Build {
  readonly key: string;
  readonly name: string;
  readonly definition: StoredDefinition;
  readonly fresh: boolean;
  /** The most points that a search has yet to choose. */
  readonly unchosen?: number;
}

const ID_BYTES = 6;

/**
 * The id of the latest sweep with this key, or of a new one if there is none or `sweep` is fresh. Only then is `chunks`
 * read. One transaction writes it all, so nobody ever sees a part of a sweep.
 */
export function findOrCreateSweep(
  database: Database,
  sweep: NewSweep,
  chunks: Iterable<readonly NewDesign[]>,
): Promise<string> {
  const { key, fresh } = sweep;
  const data = { ...sweep, name: toStoredText(sweep.name), definition: JSON.stringify(sweep.definition) };
  const select = { id: true } as const;
  return database.$transaction(async (transaction) => {
    // Of two that submit one sweep at once, the second waits here and then finds the first's.
    await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${key}, 0))`;
    const known =
      !fresh && (await transaction.sweep.findFirst({ where: { key }, orderBy: { createdAt: 'desc' }, select }));
    if (known) {
      // The file's comments and description may have changed.
      await transaction.sweep.update({ where: known, data: { definition: data.definition }, select });
      return known.id;
    }
    const id = randomBytes(ID_BYTES).toString('hex');
    await transaction.sweep.create({ data: { id, ...data }, select });
    await addDesigns(transaction, id, chunks);
    return id;
  });
}
