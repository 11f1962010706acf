import type { Queries } from '../../open-store.ts';

/** One point over several runs. */
export interface Series {
  readonly point: string;
  /** By the id of each run that has the point. */
  readonly runs: Readonly<Record<number, { readonly cycles: number | null; readonly verdict: string } | undefined>>;
  /** How many points the runs have in all. */
  readonly total: number;
}

/** The points of these runs, in the suite's order. Of more than `most`, those that ever changed are kept. */
export function readSeries(database: Queries, runs: readonly number[], most: number): Promise<Series[]> {
  return database.$queryRaw`
    SELECT point, runs, total FROM (
      SELECT point, count(*) OVER ()::int AS total, (array_agg(index ORDER BY "runId" DESC))[1] AS place,
             json_object_agg("runId", json_build_object('cycles', cycles, 'verdict', verdict)) AS runs
      FROM "NightlyPoint" WHERE "runId" = ANY(${runs}::int[])
      GROUP BY point ORDER BY bool_and(verdict IN ('new', 'unchanged')), place LIMIT ${most}
    ) kept ORDER BY place, point`;
}
