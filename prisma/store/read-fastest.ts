// Each design's fastest runs, for analyses that Postgres cannot do since they need the cost model.
import type { CountedRun } from '../../core-sim/cost/energy.ts';
import { Prisma } from '../generated/client.ts';
import type { Database } from '../open-store.ts';
import type { DesignRecord } from './read-design.ts';
import { aggregate, selectedPoints, type Selection } from './selection.ts';

export interface FastestRuns extends DesignRecord {
  readonly resourceIndex: number;
  /** Of its fastest variant on each selected benchmark, in their order. */
  readonly cycles: readonly number[];
  /** The indexes of those points. */
  readonly points: readonly number[];
}

/** Of the designs from `first` to `last`, those that have run every selected benchmark, in order. */
export async function readFastestRuns(
  database: Database,
  selection: Selection,
  first: number,
  last: number,
): Promise<FastestRuns[]> {
  const designs = Prisma.sql`"Design" WHERE "sweepId" = ${selection.sweepId} AND index BETWEEN ${first} AND ${last}`;
  const benchmarkCount = selection.variants.filter((kept) => kept.length > 0).length;
  // One JSON value crosses the driver far faster than many rows.
  const [{ page }] = await aggregate<{ page: string }>(
    database,
    Prisma.sql`
      SELECT coalesce(json_agg(design ORDER BY index), '[]')::text AS page FROM (
        SELECT index, coordinates, base, overrides, "resourceIndex", cycles, points FROM (
          SELECT design, array_agg(cycles ORDER BY benchmark) AS cycles, array_agg(index ORDER BY benchmark) AS points FROM (
            SELECT DISTINCT ON (design, benchmark) design, benchmark, cycles, index
            FROM (${selectedPoints(selection)}) point
            WHERE (cycles > 0 OR status = 'pending') AND index >= (SELECT min("firstPoint") FROM ${designs})
              AND index < (SELECT max("endPoint") FROM ${designs})
            ORDER BY design, benchmark, cycles NULLS FIRST, variant
          ) fastest
          GROUP BY design HAVING count(cycles) = ${benchmarkCount}
        ) runs
        JOIN (SELECT * FROM ${designs}) d ON d.index = runs.design
      ) design`,
  );
  return JSON.parse(page) as FastestRuns[];
}

/** What energy needs of the results of these points, by their indexes. */
export async function readCountedRuns(
  database: Database,
  sweepId: string,
  points: readonly number[],
): Promise<Map<number, CountedRun>> {
  // Postgres passes on a result's JSON far faster than it could pick fields from it.
  const [{ page }] = await database.$queryRaw<{ page: string }[]>`
    SELECT coalesce(json_agg(json_build_array(index, cycles, (SELECT measures FROM "Result" WHERE key = "resultKey"))), '[]')::text AS page
    FROM "Point" WHERE "sweepId" = ${sweepId} AND index = ANY(${points}::int[])`;
  const rows = JSON.parse(page) as [number, number, Omit<CountedRun, 'cycles'>][];
  return new Map(rows.map(([index, cycles, measures]) => [index, { ...measures, cycles }]));
}
