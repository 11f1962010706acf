import type { Settings } from '../../core-sim/setting.ts';
import type { PointStatus } from '../generated/client.ts';
import type { Queries } from '../open-store.ts';

export interface DesignRecord {
  readonly index: number;
  readonly coordinates: readonly number[];
  /** Position in the definition's bases. */
  readonly base: number;
  /** The fields of the resolved machine that differ from the base's. */
  readonly overrides: Settings;
}

export interface DesignPoint {
  readonly index: number;
  readonly variant: number;
  readonly status: PointStatus;
  /** Null unless it is done. */
  readonly cycles: number | null;
}

/** The index of the design that has these positions on the axes. */
export async function findDesign(
  database: Queries,
  sweepId: string,
  coordinates: number[],
): Promise<number | undefined> {
  const where = { sweepId, coordinates: { equals: coordinates } };
  return (await database.design.findFirst({ where, select: { index: true } }))?.index;
}

export async function readDesign(database: Queries, sweepId: string, index: number): Promise<DesignRecord> {
  const { coordinates, base, overrides } = await database.design.findUniqueOrThrow({
    where: { sweepId_index: { sweepId, index } },
  });
  return { index, coordinates, base, overrides: overrides as Settings };
}

/** The designs whose indexes are from `first` to `last`. */
export async function readDesigns(
  database: Queries,
  sweepId: string,
  first: number,
  last: number,
): Promise<DesignRecord[]> {
  const rows = await database.design.findMany({
    where: { sweepId, index: { gte: first, lte: last } },
    select: { index: true, coordinates: true, base: true, overrides: true },
  });
  return rows.map((row) => ({ ...row, overrides: row.overrides as Settings }));
}

/** A design's points for each benchmark, in the order of its variants. */
export async function readDesignPoints(database: Queries, sweepId: string, index: number): Promise<DesignPoint[][]> {
  const { firstPoint, endPoint } = await database.design.findUniqueOrThrow({
    where: { sweepId_index: { sweepId, index } },
  });
  const points = await database.point.findMany({
    where: { sweepId, index: { gte: firstPoint, lt: endPoint } },
    select: { index: true, benchmark: true, variant: true, status: true, cycles: true },
    orderBy: { variant: 'asc' },
  });
  const byBenchmark: DesignPoint[][] = [];
  for (const { benchmark, cycles, ...point } of points) {
    (byBenchmark[benchmark] ??= []).push({ ...point, cycles: cycles === null ? null : Number(cycles) });
  }
  return byBenchmark;
}

/** Those of every design, in order. */
export async function readCoordinates(database: Queries, sweepId: string): Promise<number[][]> {
  const rows = await database.design.findMany({
    where: { sweepId },
    select: { coordinates: true },
    orderBy: { index: 'asc' },
  });
  return rows.map(({ coordinates }) => coordinates);
}

/** The first that has a pending point. */
export async function findUnfinishedDesign(database: Queries, sweepId: string): Promise<number | undefined> {
  const where = { sweepId, status: 'pending' } as const;
  return (await database.point.findFirst({ where, orderBy: { index: 'asc' }, select: { design: true } }))?.design;
}
