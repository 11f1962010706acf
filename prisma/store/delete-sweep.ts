import type { Queries } from '../open-store.ts';

/** Removes a sweep with its designs, points and batches. Its results stay, since any sweep may share them. */
export async function deleteSweep(database: Queries, id: string): Promise<void> {
  await database.sweep.deleteMany({ where: { id } });
}
