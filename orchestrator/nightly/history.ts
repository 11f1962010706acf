// Recorded runs, as the API gives them.
import type { Database } from '../../prisma/open-store.ts';
import { readLatestRuns, readRecentRuns, readRun, type RunRecord } from '../../prisma/store/nightly/read-runs.ts';
import { readSeries } from '../../prisma/store/nightly/read-series.ts';
import type { BenchmarkHistory, NightlyHistory, NightlyRun, NightlyRunDetail } from '../api/schemas/nightly.ts';
import type { ComparedPoint } from './compare.ts';
import { adviceOf, describeCounts, describeCycles, explainPoint, findingsOf } from './report/wording.ts';
import type { RunSummary } from './run-report.ts';
import type { PointName } from './snapshot.ts';
import type { Verdict } from './verdicts.ts';

function describeRun(record: RunRecord): NightlyRun {
  const summary = record.summary as RunSummary;
  const description = summary.error === undefined ? describeCounts(summary) : 'the suite was not simulated';
  return { id: record.id, ...summary, description };
}

export async function latestRuns(database: Database): Promise<NightlyRun[]> {
  return (await readLatestRuns(database)).map(describeRun);
}

/** `most` limits the points of each verdict. */
export async function runDetail(database: Database, id: number, most: number): Promise<NightlyRunDetail | undefined> {
  const record = await readRun(database, id);
  if (!record) return undefined;
  const run = describeRun(record);
  const points = findingsOf({ ...run, points: record.findings as ComparedPoint[] }, most)
    .flatMap((finding) => finding.points)
    .map((point) => ({ ...point, description: describeCycles(point), explanation: explainPoint(point) }));
  return { ...run, points, advice: adviceOf(run) };
}

export async function suiteHistory(
  database: Database,
  suite: string,
  most: { readonly runs: number; readonly points: number },
): Promise<NightlyHistory> {
  const runs = (await readRecentRuns(database, suite, most.runs)).map(describeRun);
  const ids = runs.map(({ id }) => id);
  const series = await readSeries(database, ids, most.points);
  const benchmarks = new Map<string, BenchmarkHistory>();
  for (const { point, runs: byRun } of series) {
    const { variant, parameters, ...benchmark } = JSON.parse(point) as PointName;
    const cycles = ids.map((id) => byRun[id]?.cycles ?? null);
    const verdicts = ids.map((id) => (byRun[id]?.verdict as Verdict | undefined) ?? null);
    const key = JSON.stringify(benchmark);
    const points = [...(benchmarks.get(key)?.points ?? []), { variant, parameters, cycles, verdicts }];
    benchmarks.set(key, { ...benchmark, points });
  }
  return { runs, total: series[0]?.total ?? 0, benchmarks: [...benchmarks.values()] };
}
