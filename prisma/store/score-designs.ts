// Designs with their scores: ranked, or folded onto a few axes. A `gain` is the logarithm of a score.
import { Prisma } from '../generated/client.ts';
import type { Database } from '../open-store.ts';
import { type RankedDesign, TIE_RESOLUTION } from './compare-designs.ts';
import { aggregate, fastestVariants, type Selection, weightedMean } from './selection.ts';

export interface Scoring {
  readonly selection: Selection;
  /** For each benchmark. Every selected one has some. */
  readonly baselineCycles: readonly (number | null)[];
}

/** The position of an axis, or the benchmarks. */
export type Grouping = number | 'benchmark';

export interface FoldedCell {
  /** One for each grouping. */
  readonly positions: readonly number[];
  readonly designs: number;
  readonly meanGain: number;
  readonly bestGain: number;
  /** The index of the design that has the best gain. */
  readonly best: number;
}

export interface DesignGain extends RankedDesign {
  readonly gain: number;
  /** From 1. */
  readonly rank: number;
  readonly total: number;
}

const BEST_FIRST = Prisma.sql`round(gain * ${TIE_RESOLUTION}::float8) DESC, "resourceIndex", index`;

/** A query for each design's gain: on each benchmark, or over them all if it ran them all. */
function gains({ selection, baselineCycles }: Scoring, byBenchmark: boolean): Prisma.Sql {
  const gain = Prisma.sql`ln((${baselineCycles.map((cycles) => cycles ?? 1)}::float8[])[benchmark + 1] / cycles)`;
  const fastest = Prisma.sql`(${fastestVariants(selection)}) fastest`;
  const benchmarkCount = selection.variants.filter((kept) => kept.length > 0).length;
  const scores = byBenchmark
    ? Prisma.sql`SELECT design, benchmark, ${gain} AS gain FROM ${fastest}`
    : Prisma.sql`
        SELECT design, ${weightedMean(selection, gain)} AS gain FROM ${fastest}
        GROUP BY design HAVING count(*) = ${benchmarkCount}`;
  return Prisma.sql`
    SELECT d.index, d.coordinates, d."resourceIndex", score.* FROM (${scores}) score
    JOIN "Design" d ON d."sweepId" = ${selection.sweepId} AND d.index = score.design`;
}

/** At most `count` cells, in the order of their positions. */
export function foldDesigns(
  database: Database,
  scoring: Scoring,
  groupings: readonly Grouping[],
  count: number,
): Promise<FoldedCell[]> {
  const keys = groupings.map((each) => Prisma.raw(each === 'benchmark' ? each : `coordinates[${each + 1}]`));
  return aggregate<FoldedCell>(
    database,
    Prisma.sql`
      SELECT ARRAY[${Prisma.join(keys)}] AS positions, count(*)::int AS designs, avg(gain) AS "meanGain",
             max(gain) AS "bestGain", (array_agg(index ORDER BY ${BEST_FIRST}))[1] AS best
      FROM (${gains(scoring, groupings.includes('benchmark'))}) design
      GROUP BY ${Prisma.join(keys)} ORDER BY 1 LIMIT ${count}`,
  );
}

/** The `leading` best designs, then at most `sampled` of the others, at even steps down the ranking. */
export function rankDesigns(
  database: Database,
  scoring: Scoring,
  { leading, sampled }: { readonly leading: number; readonly sampled: number },
): Promise<DesignGain[]> {
  const place = Prisma.sql`(rank - ${leading}::int)::bigint * ${sampled}::int`;
  const others = Prisma.sql`greatest(total - ${leading}::int, 1)`;
  return aggregate<DesignGain>(
    database,
    Prisma.sql`
      SELECT * FROM (
        SELECT index, coordinates, gain, (row_number() OVER (ORDER BY ${BEST_FIRST}))::int AS rank,
               (count(*) OVER ())::int AS total
        FROM (${gains(scoring, false)}) design
      ) ranked
      WHERE rank <= ${leading}::int OR ${place} / ${others} > (${place} - ${sampled}::int) / ${others}
      ORDER BY rank`,
  );
}
