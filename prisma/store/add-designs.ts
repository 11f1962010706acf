import { setImmediate } from 'node:timers/promises';
import type { Settings } from '../../core-sim/setting.ts';
import type { Sweep } from '../generated/client.ts';
import type { Queries } from '../open-store.ts';
import { toStoredText } from './stored-text.ts';

export type NewPoint = {
  readonly benchmark: number;
  readonly variant: number;
} & (
  | {
      readonly status: 'pending';
      readonly workloadHash: string;
      readonly execution: string;
      readonly resultKey: string;
    }
  | { readonly status: 'skipped'; readonly reason: string }
);

export interface NewDesign {
  readonly coordinates: readonly number[];
  readonly base: number;
  readonly overrides: Settings;
  readonly resourceIndex: number;
  readonly points: readonly NewPoint[];
}

type Counts = Pick<Sweep, 'designCount' | 'total' | 'skipped'>;

/** As JSON. */
interface Rows {
  readonly designs: string;
  readonly points: string;
}

/** Numbers the designs and their points on from `counts`, which it advances. */
function* rowsOf(chunks: Iterable<readonly NewDesign[]>, counts: Counts): Generator<Rows, undefined> {
  for (const designs of chunks) {
    const designRows: object[] = [];
    const pointRows: object[] = [];
    for (const { coordinates, base, overrides, resourceIndex, points } of designs) {
      const [design, firstPoint] = [counts.designCount++, counts.total];
      for (const point of points) {
        const reason = point.status === 'skipped' ? toStoredText(point.reason) : undefined;
        pointRows.push(Object.assign({ index: counts.total++, design }, point, { reason }));
        if (point.status === 'skipped') counts.skipped++;
      }
      designRows.push({
        index: design,
        coordinates,
        base,
        overrides,
        resourceIndex,
        firstPoint,
        endPoint: counts.total,
      });
    }
    yield { designs: JSON.stringify(designRows), points: JSON.stringify(pointRows) };
  }
}

async function insert(transaction: Queries, sweepId: string, { designs, points }: Rows): Promise<void> {
  await transaction.$executeRaw`
    WITH designs AS (
      INSERT INTO "Design" ("sweepId", index, coordinates, base, overrides, "resourceIndex", "firstPoint", "endPoint")
      SELECT ${sweepId}, index, coordinates, base, overrides, "resourceIndex", "firstPoint", "endPoint"
      FROM json_populate_recordset(NULL::"Design", ${designs}::json)
    )
    INSERT INTO "Point" ("sweepId", index, design, benchmark, variant, status, reason, "workloadHash", execution, "resultKey")
    SELECT ${sweepId}, index, design, benchmark, variant, status, reason, "workloadHash", execution, "resultKey"
    FROM json_populate_recordset(NULL::"Point", ${points}::json)`;
}

/** Appends designs and their points to a sweep whose row the transaction holds. Returns its new counts. */
export async function addDesigns(
  transaction: Queries,
  sweepId: string,
  chunks: Iterable<readonly NewDesign[]>,
): Promise<Counts> {
  const where = { id: sweepId };
  const select = { designCount: true, total: true, skipped: true } as const;
  const counts = await transaction.sweep.findUniqueOrThrow({ where, select });
  const all = rowsOf(chunks, counts);
  for (let rows = all.next().value; rows;) {
    // The next chunk is made while the server writes this one.
    [, rows] = await Promise.all([insert(transaction, sweepId, rows), setImmediate().then(() => all.next().value)]);
  }
  await transaction.sweep.update({ where, data: counts, select: { id: true } });
  return counts;
}
