import { digestData } from '../../prisma/digest.ts';
import type { Database } from '../../prisma/open-store.ts';
import { ServiceError } from '../../prisma/service-error.ts';
import { readNight } from '../../prisma/store/nightly/read-runs.ts';
import type { Log } from '../../workers/log.ts';
import { exitStatus } from '../cli/exit-status.ts';
import { runNightProcess } from './night-process.ts';
import { recordError } from './record-run.ts';
import { writeReports } from './report/formats.ts';
import type { RunSummary } from './run-report.ts';

export interface NightContext {
  readonly database: Database;
  readonly suite: string;
  readonly threshold: number;
  readonly reports: string;
  /** Node's arguments for one run of the suite. */
  readonly command: readonly string[];
  readonly log: Log;
  readonly stopped: AbortSignal;
}

/** Gives a scheduled time exactly one run in the history. Rejects if an outage means that it should be tried again. */
export async function runNight(context: NightContext, time: string): Promise<void> {
  const { database, suite, threshold, reports, command, log, stopped } = context;
  const night = digestData([suite, time]);
  if (await readNight(database, night)) return;

  log.info({ suite }, 'run started');
  const { status, messages } = await runNightProcess(command, night, stopped);
  if (!(await readNight(database, night))) {
    if (status === exitStatus.unreachable) throw new ServiceError(messages.split('\n').at(-1));
    const report = await recordError(database, { suite, night, threshold }, messages);
    if (report) writeReports(reports, report);
  } else if (status === exitStatus.badInput) log.warn({ cause: messages.split('\n').at(-1) }, 'reports not written');

  const { id, summary } = (await readNight(database, night))!;
  const { status: outcome, counts, error } = summary as RunSummary;
  log[outcome === 'passed' ? 'info' : 'warn']({ suite, run: id, counts, error, reports }, `run ${outcome}`);
}
