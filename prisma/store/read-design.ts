import type { PointStatus } from '../generated/client.ts';
import type { Queries } from '../open-store.ts';

export interface DesignPoint {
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

/** A design's points for each benchmark, in the order of its variants. */
export async function readDesignPoints(database: Queries, sweepId: string, index: number): Promise<DesignPoint[][]> {
  const { firstPoint, endPoint } = await database.design.findUniqueOrThrow({
    where: { sweepId_index: { sweepId, index } },
  });
  const points = await database.point.findMany({
    where: { sweepId, index: { gte: firstPoint, lt: endPoint } },
    select: { benchmark: true, variant: true, status: true, cycles: true },
    orderBy: { variant: 'asc' },
  });
  const byBenchmark: DesignPoint[][] = [];
  for (const { benchmark, variant, status, cycles } of points) {
    (byBenchmark[benchmark] ??= []).push({ variant, status, cycles: cycles === null ? null : Number(cycles) });
  }
  return byBenchmark;
}
