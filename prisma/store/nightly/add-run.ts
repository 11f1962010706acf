import type { Database } from '../../open-store.ts';
import { toStoredText } from '../stored-text.ts';
import { type AcceptedRun, readAcceptedRun, readNight } from './read-runs.ts';

/** The store keeps `summary`, `findings` and `snapshot` as JSON for the orchestrator. */
export interface NewRun {
  readonly ranAt: Date;
  readonly summary: object;
  readonly findings: object;
  /** Set if this run becomes the accepted one. */
  readonly snapshot?: object;
  readonly points: readonly { readonly point: string; readonly cycles?: number; readonly verdict: string }[];
}

/**
 * Records the run that `judge` makes of the accepted one, unless `night` has its run already. A suite's runs are judged
 * one at a time, so of two that are both the first, only one is accepted.
 */
export function addRun<Run extends NewRun>(
  database: Database,
  { suite, night }: { readonly suite: string; readonly night?: string },
  judge: (accepted: AcceptedRun | undefined) => Run,
): Promise<(Run & { readonly id: number }) | undefined> {
  const storedSuite = toStoredText(suite);
  return database.$transaction(async (transaction) => {
    await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`nightly ${storedSuite}`}, 0))`;
    if (night && (await readNight(transaction, night))) return undefined;
    const run = judge(await readAcceptedRun(transaction, suite));
    const data = {
      suite: storedSuite,
      night,
      ranAt: run.ranAt,
      summary: JSON.stringify(run.summary),
      findings: JSON.stringify(run.findings),
      snapshot: run.snapshot && JSON.stringify(run.snapshot),
    };
    const { id } = await transaction.nightlyRun.create({ data, select: { id: true } });
    const rows = run.points.map((point, index) => ({ runId: id, index, ...point }));
    await transaction.$executeRaw`
      INSERT INTO "NightlyPoint" SELECT * FROM json_populate_recordset(NULL::"NightlyPoint", ${JSON.stringify(rows)}::json)`;
    return { ...run, id };
  });
}
