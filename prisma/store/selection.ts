// Which points of a sweep an aggregate covers, and the SQL that aggregates share.
import { Prisma } from '../generated/client.ts';
import type { Database, Queries } from '../open-store.ts';

export interface Selection {
  readonly sweepId: string;
  /** For each axis, the positions to keep; undefined keeps all. */
  readonly positions: readonly (readonly number[] | undefined)[];
  /** For each benchmark, the variants to keep. */
  readonly variants: readonly (readonly number[])[];
  /** For each benchmark, its weight in a mean. */
  readonly weights: readonly number[];
  /** If set, only the designs before this one. */
  readonly endDesign?: number;
}

function keepsDesign({ sweepId, positions, endDesign }: Selection): Prisma.Sql {
  const tests = positions.flatMap((kept, axis) =>
    kept ? [Prisma.sql`coordinates[${axis + 1}::int] = ANY(${kept}::int[])`] : [],
  );
  if (endDesign !== undefined) tests.push(Prisma.sql`index < ${endDesign}`);
  if (tests.length === 0) return Prisma.sql`true`;
  return Prisma.sql`design IN (SELECT index FROM "Design" WHERE "sweepId" = ${sweepId} AND ${Prisma.join(tests, ' AND ')})`;
}

/** A mask of variants for each benchmark makes the test one look-up, however many benchmarks there are. */
function keepsVariant({ variants }: Selection): Prisma.Sql {
  const masks = variants.map((kept) => kept.reduce((mask, variant) => mask | (1 << variant), 0));
  return Prisma.sql`(${masks}::int[])[benchmark + 1] & (1 << variant) <> 0`;
}

/** A query for the selected rows of Point. */
export function selectedPoints(selection: Selection): Prisma.Sql {
  return Prisma.sql`
    SELECT * FROM "Point"
    WHERE "sweepId" = ${selection.sweepId} AND ${keepsVariant(selection)} AND ${keepsDesign(selection)}`;
}

/** A query for the cycles of each design's fastest variant on each benchmark. It is unknown while any is pending. */
export function fastestVariants(selection: Selection): Prisma.Sql {
  return Prisma.sql`
    SELECT design, benchmark, min(cycles) AS cycles FROM (${selectedPoints(selection)}) point
    WHERE cycles > 0 OR status = 'pending' GROUP BY design, benchmark HAVING count(cycles) = count(*)`;
}

/** The weighted mean of `value` over a group of rows that have a `benchmark`. */
export function weightedMean({ weights }: Selection, value: Prisma.Sql): Prisma.Sql {
  const weight = Prisma.sql`(${weights}::float8[])[benchmark + 1]`;
  return Prisma.sql`sum(${weight} * ${value}) / sum(${weight})`;
}

/** Runs queries that read much of a sweep. */
export function withLargeReads<Value>(
  database: Database,
  read: (transaction: Queries) => Promise<Value>,
): Promise<Value> {
  return database.$transaction(async (transaction) => {
    // Statistics lag behind a sweep that has just run, and a nested loop chosen on them could take hours.
    await transaction.$executeRaw`
      SELECT set_config('enable_nestloop', 'off', true), set_config('jit', 'off', true),
             set_config('work_mem', '64MB', true)`;
    return read(transaction);
  });
}

export function aggregate<Row>(database: Database, query: Prisma.Sql): Promise<Row[]> {
  return withLargeReads(database, (transaction) => transaction.$queryRaw<Row[]>(query));
}
