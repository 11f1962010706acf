// Designs are compared by `slowness`: the weighted mean logarithm of their fastest variant's cycles on each benchmark.
// The difference of two is the logarithm of the ratio of their scores, whatever the baseline.
import { Prisma } from '../generated/client.ts';
import type { Database } from '../open-store.ts';
import { aggregate, fastestVariants, type Selection, weightedMean } from './selection.ts';

export interface Coverage {
  /** How many designs have a result. */
  readonly designs: number;
  /** The benchmarks that every one of them ran. */
  readonly benchmarks: number[];
}

export async function readCoverage(database: Database, selection: Selection): Promise<Coverage> {
  const [coverage] = await aggregate<Coverage>(
    database,
    Prisma.sql`
      WITH fastest AS (${fastestVariants(selection)}),
           compared AS (SELECT count(*)::int AS designs FROM (SELECT DISTINCT design FROM fastest) design)
      SELECT designs, ARRAY(
        SELECT benchmark FROM fastest GROUP BY benchmark HAVING count(*) = designs ORDER BY benchmark
      ) AS benchmarks
      FROM compared`,
  );
  return coverage;
}

/** Two designs that differ in one axis alone lie on one line along it. This sums up a step along such lines. */
export interface AxisStep {
  readonly axis: number;
  readonly position: number;
  /** The position at which these lines start, and the one before `position` on them; null at their start. */
  readonly start: number;
  readonly previous: number | null;
  readonly lines: number;
  /** The sum, least and greatest of the logarithms of the speedups over the line's start. */
  readonly gain: number;
  readonly leastGain: number;
  readonly mostGain: number;
  /** The sum of the logarithms of the speedups over the previous design. */
  readonly stepGain: number | null;
}

export interface RankedDesign {
  readonly index: number;
  readonly coordinates: readonly number[];
}

export interface Comparison {
  readonly best: readonly RankedDesign[];
  readonly steps: readonly AxisStep[];
}

/** Slowness is rounded to this many parts, so that the order of a floating-point sum cannot break a tie. */
export const TIE_RESOLUTION = 1e11;

function stepsAlong(axis: number): Prisma.Sql {
  const place = Prisma.raw(String(axis + 1));
  return Prisma.sql`
    SELECT ${place} - 1 AS axis, position, start, previous, count(*) AS lines,
           sum(gain) AS gain, min(gain) AS "leastGain", max(gain) AS "mostGain", sum(step) AS "stepGain"
    FROM (
      SELECT coordinates[${place}] AS position,
             first_value(coordinates[${place}]) OVER line AS start, lag(coordinates[${place}]) OVER line AS previous,
             first_value(slowness) OVER line - slowness AS gain, lag(slowness) OVER line - slowness AS step
      FROM scored
      WINDOW line AS (PARTITION BY coordinates[:${place} - 1] || coordinates[${place} + 1:] ORDER BY coordinates[${place}])
    ) design
    GROUP BY position, start, previous`;
}

/** The `count` best designs and the steps along every axis, among the designs that ran every selected benchmark. */
export async function compareDesigns(database: Database, selection: Selection, count: number): Promise<Comparison> {
  const steps = selection.positions.map((_, axis) => stepsAlong(axis));
  const allSteps =
    steps.length > 0
      ? Prisma.sql`SELECT json_agg(step) FROM (${Prisma.join(steps, ' UNION ALL ')}) step`
      : Prisma.sql`NULL::json`;
  const benchmarkCount = selection.variants.filter((kept) => kept.length > 0).length;
  const [comparison] = await aggregate<Comparison>(
    database,
    Prisma.sql`
      WITH scored AS MATERIALIZED (
        SELECT d.index, d.coordinates, d."resourceIndex", slowness
        FROM (
          SELECT design, ${weightedMean(selection, Prisma.sql`ln(cycles::float8)`)} AS slowness
          FROM (${fastestVariants(selection)}) fastest
          GROUP BY design HAVING count(*) = ${benchmarkCount}
        ) s
        JOIN "Design" d ON d."sweepId" = ${selection.sweepId} AND d.index = s.design
      )
      SELECT coalesce((${allSteps}), '[]') AS steps, array_to_json(ARRAY(
        SELECT json_build_object('index', index, 'coordinates', coordinates) FROM (
          SELECT * FROM scored
          ORDER BY round(slowness * ${TIE_RESOLUTION}::float8), "resourceIndex", index LIMIT ${count}
        ) best
      )) AS best`,
  );
  return comparison;
}
