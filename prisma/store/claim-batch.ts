import type { Settings } from '../../core-sim/setting.ts';
import type { Queries } from '../open-store.ts';

export interface BatchPoint {
  readonly index: number;
  readonly workloadHash: string;
  readonly resultKey: string;
  readonly base: number;
  readonly overrides: Settings;
}

export interface BatchRecord {
  readonly id: string;
  readonly sweepId: string;
  readonly execution: string;
  /** How many workers have died with it in hand. */
  readonly losses: number;
  /** Those that are still pending. */
  readonly points: readonly BatchPoint[];
}

/** Takes a batch in hand. Undefined if it has been finished or dropped, or if another worker has it. */
export async function claimBatch(database: Queries, id: string, worker: string): Promise<BatchRecord | undefined> {
  // OFFSET 0 keeps each point a look-up by its key, whatever the planner believes of the tables.
  const [batch] = await database.$queryRaw<BatchRecord[]>`
    UPDATE "Batch" b SET worker = ${worker} WHERE id = ${id}::uuid AND worker IS NULL
    RETURNING id, "sweepId", execution, losses, (
      SELECT coalesce(json_agg(point), '[]')
      FROM unnest(b.points) AS member, LATERAL (
        SELECT p.index, p."workloadHash", p."resultKey", d.base, d.overrides
        FROM "Point" p JOIN "Design" d ON (d."sweepId", d.index) = (p."sweepId", p.design)
        WHERE p."sweepId" = b."sweepId" AND p.index = member AND p.status = 'pending'
        OFFSET 0
      ) point
    ) AS points`;
  return batch;
}
