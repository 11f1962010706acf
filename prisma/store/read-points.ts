import type { SimulationResult } from '../../core-sim/result.ts';
import type { PointStatus } from '../generated/client.ts';
import type { Queries } from '../open-store.ts';
import type { Measures } from './save-results.ts';
import { fromStoredText } from './stored-text.ts';

export interface PointRecord {
  readonly design: number;
  readonly coordinates: readonly number[];
  readonly benchmark: number;
  readonly variant: number;
  readonly status: PointStatus;
  /** Why it was skipped or failed. */
  readonly reason?: string;
  readonly result?: SimulationResult;
}

interface PointRow extends Omit<PointRecord, 'reason' | 'result'> {
  readonly reason: string | null;
  readonly cycles: number;
  readonly measures: Measures | null;
  readonly outputHash: string;
}

/** The points whose indexes are from `first` up to, but not including, `end`. */
export async function readPoints(
  database: Queries,
  sweepId: string,
  first: number,
  end: number,
): Promise<PointRecord[]> {
  // One JSON value crosses the driver far faster than many rows. OFFSET 0 keeps the joins look-ups by key.
  const [{ page }] = await database.$queryRaw<{ page: string }[]>`
    SELECT coalesce(json_agg(point ORDER BY index), '[]')::text AS page FROM (
      SELECT p.index, p.design, p.benchmark, p.variant, p.status, p.reason, p.cycles, r.measures, r."outputHash",
             (SELECT coordinates FROM "Design" WHERE "sweepId" = p."sweepId" AND index = p.design)
      FROM "Point" p
      LEFT JOIN LATERAL (SELECT * FROM "Result" WHERE key = p."resultKey" AND p.status = 'done' OFFSET 0) r ON true
      WHERE p."sweepId" = ${sweepId} AND p.index >= ${first} AND p.index < ${end}
    ) point`;
  const rows = JSON.parse(page) as PointRow[];
  const hashes = new Set(rows.flatMap(({ measures, outputHash }) => (measures ? [outputHash] : [])));
  const outputs = new Map<string, { stdout: string; stderr: string }>();
  for (const { hash, stdout, stderr } of await database.output.findMany({ where: { hash: { in: [...hashes] } } })) {
    outputs.set(hash, { stdout: fromStoredText(stdout), stderr: fromStoredText(stderr) });
  }
  return rows.map(({ design, coordinates, benchmark, variant, status, reason, cycles, measures, outputHash }) => ({
    design,
    coordinates,
    benchmark,
    variant,
    status,
    reason: reason === null ? undefined : fromStoredText(reason),
    result: measures ? { cycles, ...measures, ...outputs.get(outputHash)! } : undefined,
  }));
}

/** Every cause of a stall that the sweep's results name, in alphabetical order. */
export async function readStallCauses(database: Queries, sweepId: string): Promise<string[]> {
  const rows = await database.$queryRaw<{ cause: string }[]>`
    SELECT DISTINCT json_object_keys(r.measures -> 'stalls') AS cause
    FROM "Point" p JOIN "Result" r ON r.key = p."resultKey"
    WHERE p."sweepId" = ${sweepId} AND p.status = 'done'`;
  return rows.map(({ cause }) => cause).sort();
}
