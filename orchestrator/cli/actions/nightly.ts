import { availableParallelism } from 'node:os';
import path from 'node:path';
import { InputError } from '../../../core-sim/input-error.ts';
import { readFingerprints } from '../../../workers/fingerprints.ts';
import { openBaselineFile } from '../../nightly/baseline-file.ts';
import { loadSuite } from '../../nightly/load-suite.ts';
import { NIGHT_VARIABLE } from '../../nightly/night-process.ts';
import { recordRun } from '../../nightly/record-run.ts';
import { prepareFolder } from '../../nightly/replace-file.ts';
import { reportFormats, writeReports } from '../../nightly/report/formats.ts';
import { measureSweep } from '../../nightly/snapshot.ts';
import { runSweep } from '../../run/run-sweep.ts';
import { readSetUp } from '../../run/set-up.ts';
import { printMessage, writeOutput } from '../../terminal/print.ts';
import type { NightlyFlags } from '../commands/nightly.ts';
import { exitStatus } from '../exit-status.ts';
import { progressOnStandardError } from '../run-output.ts';
import { withStore } from '../with-store.ts';

export async function nightly(file: string, flags: NightlyFlags): Promise<void> {
  const { accept, reports, threshold = 0, threads = availableParallelism() } = flags;
  if (flags.timeZone !== undefined) throw new InputError('--time-zone needs --schedule');
  if (flags.healthPort !== undefined) throw new InputError('--health-port needs --schedule');
  const setUp = readSetUp(process.env);
  const plan = await loadSuite(file);
  const baseline = flags.baseline === undefined ? undefined : openBaselineFile(flags.baseline);
  // A folder that cannot be written is better found before the suite has run.
  if (baseline && (accept || !baseline.snapshot)) prepareFolder(path.dirname(baseline.path));
  if (reports !== undefined) prepareFolder(reports);

  await withStore(setUp, async (store, interrupted) => {
    const progress = progressOnStandardError();
    interrupted.addEventListener('abort', () => progress.end());
    const fingerprints = readFingerprints();
    const options = { ...setUp, fingerprints, fresh: true, threads, observer: progress };
    const sweep = await runSweep(store, plan, options).finally(() => progress.end());
    if (sweep.counts.pending > 0) {
      process.exitCode = exitStatus.failed;
      return printMessage("the run's sweep was cancelled, so nothing was compared or accepted");
    }

    const measured = await measureSweep(store.database, sweep, fingerprints.simulator);
    const run = { suite: plan.name, sweep: sweep.id, night: process.env[NIGHT_VARIABLE], threshold, accept, baseline };
    const report = await recordRun(store.database, measured, run);
    if (!report) return printMessage('another process has recorded this night');
    if (report.status === 'failed') process.exitCode = exitStatus.failed;
    if (baseline && report.accepted) printMessage(`wrote the accepted numbers to ${baseline.path}`);
    if (reports !== undefined) writeReports(reports, report);
    await writeOutput(reportFormats[flags.json ? 'json' : (flags.format ?? 'text')].render(report));
  });
}
