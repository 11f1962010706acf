import type { Queries } from '../open-store.ts';

/** Replaces a batch with one for each of its points. They keep its losses. */
export async function splitBatch(database: Queries, id: string): Promise<void> {
  await database.$executeRaw`
    WITH whole AS (DELETE FROM "Batch" WHERE id = ${id}::uuid RETURNING *)
    INSERT INTO "Batch" (id, "sweepId", execution, points, losses)
    SELECT gen_random_uuid(), "sweepId", execution, ARRAY[point], losses FROM whole, unnest(points) AS point`;
}
