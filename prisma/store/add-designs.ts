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

/** Appends designs and their points to a sweep whose row the transaction holds. Returns its new counts. */
export async function addDesigns(
  transaction: Queries,
  sweepId: string,
  designs: readonly NewDesign[],
): Promise<Pick<Sweep, 'total' | 'skipped'>> {
  const where = { id: sweepId };
  const select = { designCount: true, total: true, skipped: true } as const;
  const counts = await transaction.sweep.findUniqueOrThrow({ where, select });
  const designRows: object[] = [];
  const pointRows: object[] = [];
  for (const { points, ...fields } of designs) {
    const design = counts.designCount++;
    designRows.push({ ...fields, index: design, firstPoint: counts.total, endPoint: counts.total + points.length });
    for (const point of points) {
      const reason = point.status === 'skipped' ? toStoredText(point.reason) : undefined;
      pointRows.push({ ...point, index: counts.total++, design, reason });
      if (point.status === 'skipped') counts.skipped++;
    }
  }
  await transaction.$executeRaw`
    INSERT INTO "Design" ("sweepId", index, coordinates, base, overrides, "resourceIndex", "firstPoint", "endPoint")
    SELECT ${sweepId}, index, coordinates, base, overrides, "resourceIndex", "firstPoint", "endPoint"
    FROM json_populate_recordset(NULL::"Design", ${JSON.stringify(designRows)}::json)`;
  await transaction.$executeRaw`
    INSERT INTO "Point" ("sweepId", index, design, benchmark, variant, status, reason, "workloadHash", execution, "resultKey")
    SELECT ${sweepId}, index, design, benchmark, variant, status, reason, "workloadHash", execution, "resultKey"
    FROM json_populate_recordset(NULL::"Point", ${JSON.stringify(pointRows)}::json)`;
  await transaction.sweep.update({ where, data: counts, select: { id: true } });
  return counts;
}
