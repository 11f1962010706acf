import type { Queries } from '../../open-store.ts';

/** One point over several runs. The arrays have an entry for each run that has the point. */
export interface Series {
  readonly point: string;
  readonly runs: readonly number[];
  readonly cycles: readonly (number | null)[];
  readonly verdicts: readonly string[];
}

/** Every point of these runs, in the suite's order. */
export function readSeries(database: Queries, runs: readonly number[]): Promise<Series[]> {
  return database.$queryRaw`
    SELECT point, json_agg("runId" ORDER BY "runId") AS runs, json_agg(cycles ORDER BY "runId") AS cycles,
           json_agg(verdict ORDER BY "runId") AS verdicts
    FROM "NightlyPoint" WHERE "runId" = ANY(${runs}::int[])
    GROUP BY point ORDER BY (array_agg(index ORDER BY "runId" DESC))[1], point`;
}
