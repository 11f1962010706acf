import { Prisma, type PointStatus } from '../generated/client.ts';
import type { Database } from '../open-store.ts';
import { selectedPoints, type Selection, withLargeReads } from './selection.ts';
import { fromStoredText } from './stored-text.ts';

export type PointOrder =
  | { readonly by: 'index' | 'cycles' | 'status' }
  | { readonly by: 'speedup'; readonly baselineCycles: readonly (number | null)[] }
  /** `ranks` has a place in the order for each of the axis's values. */
  | { readonly by: 'axis'; readonly axis: number; readonly ranks: readonly number[] }
  /** `ranks` has a place for each variant of each benchmark. */
  | { readonly by: 'program'; readonly ranks: readonly (readonly number[])[] };

export interface PageRequest {
  readonly selection: Selection;
  /** Unset keeps all. */
  readonly statuses?: readonly PointStatus[];
  readonly order: PointOrder;
  readonly descending: boolean;
  readonly offset: number;
  readonly limit: number;
}

/** A point without its result's details. */
export interface ListedPoint {
  readonly index: number;
  readonly design: number;
  readonly coordinates: readonly number[];
  readonly benchmark: number;
  readonly variant: number;
  readonly status: PointStatus;
  readonly cycles: number | null;
  readonly reason: string | null;
}

function sortKey(order: PointOrder): Prisma.Sql {
  switch (order.by) {
    case 'speedup':
      return Prisma.sql`(${order.baselineCycles.map((cycles) => cycles ?? 0)}::float8[])[benchmark + 1] / nullif(cycles, 0)`;
    case 'axis':
      return Prisma.sql`(${order.ranks}::int[])[coordinates[${order.axis + 1}::int] + 1]`;
    case 'program': {
      const width = Math.max(...order.ranks.map(({ length }) => length));
      const ranks = order.ranks.flatMap((row) => Array.from({ length: width }, (_, variant) => row[variant] ?? 0));
      return Prisma.sql`(${ranks}::int[])[benchmark * ${width}::int + variant + 1]`;
    }
    default:
      return Prisma.raw(`p.${order.by}`);
  }
}

/** One page of the selected points, and how many there are. Points that have nothing to sort by come last. */
export function pagePoints(
  database: Database,
  request: PageRequest,
): Promise<{ total: number; points: ListedPoint[] }> {
  const { selection, statuses, order, descending, offset, limit } = request;
  const keepsStatus = statuses ? Prisma.sql`status = ANY(${statuses}::"PointStatus"[])` : Prisma.sql`true`;
  const kept = Prisma.sql`(SELECT * FROM (${selectedPoints(selection)}) point WHERE ${keepsStatus}) p`;
  const design = Prisma.sql`"Design" d ON d."sweepId" = ${selection.sweepId} AND d.index = p.design`;
  const key = order.by === 'speedup' ? Prisma.sql`nullif(${sortKey(order)}, 0)` : sortKey(order);
  const direction = Prisma.raw(`${descending ? 'DESC' : 'ASC'} NULLS LAST`);
  return withLargeReads(database, async (transaction) => {
    const [{ total }] = await transaction.$queryRaw<{ total: number }[]>`SELECT count(*)::int AS total FROM ${kept}`;
    const rows = await transaction.$queryRaw<ListedPoint[]>`
      SELECT index, design, benchmark, variant, status::text, cycles::float8, reason,
             (SELECT coordinates FROM "Design" WHERE "sweepId" = ${selection.sweepId} AND index = page.design)
      FROM (
        SELECT p.*, ${key} AS key FROM ${kept} ${order.by === 'axis' ? Prisma.sql`JOIN ${design}` : Prisma.empty}
        ORDER BY key ${direction}, p.index LIMIT ${limit} OFFSET ${offset}
      ) page
      ORDER BY key ${direction}, index`;
    return { total, points: rows.map((row) => ({ ...row, reason: row.reason && fromStoredText(row.reason) })) };
  });
}
