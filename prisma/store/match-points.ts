// Pairs the points of two sweeps that ran the same program on the same values of their axes.
import { Prisma } from '../generated/client.ts';
import type { Database } from '../open-store.ts';
import { aggregate } from './selection.ts';

/** Whatever a sweep has in common with the other gets a number that both share. The rest gets -1. */
export interface MatchSide {
  readonly sweepId: string;
  /** For each axis, a number for each value. An axis that the other sweep lacks has no `slot` in the pairs' key. */
  readonly axes: readonly { readonly numbers: readonly number[]; readonly slot?: number }[];
  /** For each benchmark, a number for each variant. */
  readonly programs: readonly (readonly number[])[];
}

export interface MatchedProgram {
  readonly program: number;
  readonly pairs: number;
  /** How many of the right's points took fewer cycles, and how many more. */
  readonly faster: number;
  readonly slower: number;
  /** The mean, least and greatest logarithm of the left's cycles over the right's. */
  readonly gain: number;
  readonly leastGain: number;
  readonly mostGain: number;
}

function keyedPoints({ sweepId, axes, programs }: MatchSide): Prisma.Sql {
  const numbered = axes.map(({ numbers, slot }, axis) => ({
    slot,
    number: Prisma.sql`(${numbers}::int[])[coordinates[${axis + 1}::int] + 1]`,
  }));
  const key = numbered.filter(({ slot }) => slot !== undefined).sort((left, right) => left.slot! - right.slot!);
  const shared = [Prisma.sql`true`, ...numbered.map(({ number }) => Prisma.sql`${number} >= 0`)];
  const rows = programs.flatMap((numbers, benchmark) =>
    numbers.flatMap((program, variant) => (program < 0 ? [] : { benchmark, variant, program })),
  );
  return Prisma.sql`
    SELECT d.key, program, cycles FROM "Point" p
    JOIN (
      SELECT index, ARRAY[${Prisma.join([Prisma.sql`0`, ...key.map(({ number }) => number)])}] AS key FROM "Design"
      WHERE "sweepId" = ${sweepId} AND ${Prisma.join(shared, ' AND ')}
    ) d ON d.index = p.design
    JOIN json_to_recordset(${JSON.stringify(rows)}::json) AS shared(benchmark int, variant int, program int)
      USING (benchmark, variant)
    WHERE p."sweepId" = ${sweepId} AND cycles > 0`;
}

export function matchPoints(database: Database, left: MatchSide, right: MatchSide): Promise<MatchedProgram[]> {
  return aggregate<MatchedProgram>(
    database,
    Prisma.sql`
      SELECT program, count(*)::int AS pairs, (count(*) FILTER (WHERE gain > 0))::int AS faster,
             (count(*) FILTER (WHERE gain < 0))::int AS slower,
             avg(gain) AS gain, min(gain) AS "leastGain", max(gain) AS "mostGain"
      FROM (
        SELECT program, ln(l.cycles::float8 / r.cycles) AS gain
        FROM (${keyedPoints(left)}) l JOIN (${keyedPoints(right)}) r USING (key, program)
      ) pair
      GROUP BY program ORDER BY program`,
  );
}
