import type { Queries } from '../../open-store.ts';
import { toStoredText } from '../stored-text.ts';

export interface RunRecord {
  readonly id: number;
  readonly summary: unknown;
}

export interface AcceptedRun {
  readonly id: number;
  readonly ranAt: Date;
  readonly snapshot: unknown;
}

function toRecord({ id, summary }: { id: number; summary: string }): RunRecord {
  return { id, summary: JSON.parse(summary) };
}

export async function readNight(database: Queries, night: string): Promise<RunRecord | undefined> {
  const run = await database.nightlyRun.findUnique({ where: { night }, select: { id: true, summary: true } });
  return run ? toRecord(run) : undefined;
}

export async function readAcceptedRun(database: Queries, suite: string): Promise<AcceptedRun | undefined> {
  const run = await database.nightlyRun.findFirst({
    where: { suite: toStoredText(suite), snapshot: { not: null } },
    select: { id: true, ranAt: true, snapshot: true },
    orderBy: { id: 'desc' },
  });
  return run ? { ...run, snapshot: JSON.parse(run.snapshot!) } : undefined;
}

export async function readRun(database: Queries, id: number): Promise<(RunRecord & { findings: unknown }) | undefined> {
  const run = await database.nightlyRun.findUnique({
    where: { id },
    select: { id: true, summary: true, findings: true },
  });
  return run ? { ...toRecord(run), findings: JSON.parse(run.findings) } : undefined;
}

/** Each suite's latest run, the latest first. */
export async function readLatestRuns(database: Queries): Promise<RunRecord[]> {
  const runs = await database.$queryRaw<{ id: number; summary: string }[]>`
    SELECT id, summary FROM "NightlyRun" WHERE id IN (SELECT max(id) FROM "NightlyRun" GROUP BY suite) ORDER BY id DESC`;
  return runs.map(toRecord);
}

/** A suite's latest runs, the earliest first. */
export async function readRecentRuns(database: Queries, suite: string, most: number): Promise<RunRecord[]> {
  const runs = await database.nightlyRun.findMany({
    where: { suite: toStoredText(suite) },
    select: { id: true, summary: true },
    orderBy: { id: 'desc' },
    take: most,
  });
  return runs.map(toRecord).reverse();
}
