import type { Counts } from '../../../core-sim/result.ts';
import type { Settings } from '../../../core-sim/setting.ts';
import type { Queries } from '../../open-store.ts';
import { fromStoredText } from '../stored-text.ts';

export interface MeasuredDesign {
  readonly coordinates: readonly number[];
  readonly base: number;
  readonly overrides: Settings;
}

export interface Measurement {
  readonly design: number;
  readonly benchmark: number;
  readonly variant: number;
  /** Null if it was skipped. */
  readonly workloadHash: string | null;
  /** Null unless it is done. */
  readonly cycles: number | null;
  readonly stalls: Counts | null;
  /** Why it was skipped or failed. */
  readonly reason: string | null;
}

/** A whole sweep, with what each point's result depends on. */
export async function readMeasurements(
  database: Queries,
  sweepId: string,
): Promise<{ designs: MeasuredDesign[]; points: Measurement[] }> {
  const designs = await database.$queryRaw<MeasuredDesign[]>`
    SELECT coordinates, base, overrides FROM "Design" WHERE "sweepId" = ${sweepId} ORDER BY index`;
  const points = await database.$queryRaw<Measurement[]>`
    SELECT design, benchmark, variant, "workloadHash", cycles::float8, reason,
           (SELECT measures -> 'stalls' FROM "Result" WHERE key = p."resultKey" AND p.status = 'done') AS stalls
    FROM "Point" p WHERE "sweepId" = ${sweepId} ORDER BY index`;
  return {
    designs,
    points: points.map((point) => ({ ...point, reason: point.reason && fromStoredText(point.reason) })),
  };
}
