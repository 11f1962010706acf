import { Prisma } from '../generated/client.ts';
import type { Database } from '../open-store.ts';
import { aggregate, selectedPoints, type Selection } from './selection.ts';
import { fromStoredText } from './stored-text.ts';

export interface ReasonCount {
  readonly status: 'skipped' | 'failed';
  readonly reason: string;
  readonly points: number;
  /** The benchmarks that those points belong to. */
  readonly benchmarks: readonly number[];
}

/** The `count` commonest reasons for skipped points and for failed ones, the commonest first. */
export async function countReasons(database: Database, selection: Selection, count: number): Promise<ReasonCount[]> {
  const rows = await aggregate<ReasonCount>(
    database,
    Prisma.sql`
      SELECT status::text, reason, points, benchmarks FROM (
        SELECT status, reason, count(*)::int AS points, array_agg(DISTINCT benchmark) AS benchmarks,
               row_number() OVER (PARTITION BY status ORDER BY count(*) DESC, min(index)) AS place
        FROM (${selectedPoints(selection)}) point
        WHERE status IN ('skipped', 'failed') GROUP BY status, reason
      ) reasons
      WHERE place <= ${count} ORDER BY place`,
  );
  return rows.map((row) => ({ ...row, reason: fromStoredText(row.reason) }));
}
