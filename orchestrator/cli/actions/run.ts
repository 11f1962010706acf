import { availableParallelism } from 'node:os';
import { readFingerprints } from '../../../workers/fingerprints.ts';
import { silentLog } from '../../../workers/log.ts';
import { loadCosts } from '../../costs/load-costs.ts';
import { sweepAsJson } from '../../export/json.ts';
import { writePieces } from '../../export/write-pieces.ts';
import { loadPlan } from '../../plan/load-plan.ts';
import { readReport } from '../../report/read-report.ts';
import { runSweep } from '../../run/run-sweep.ts';
import { readSetUp } from '../../run/set-up.ts';
import { print, printMessage, writeOutput } from '../../terminal/print.ts';
import { printWarnings } from '../../terminal/print-warnings.ts';
import type { RunFlags } from '../commands/run.ts';
import { sweepAddress } from '../commands/serve.ts';
import { progressOnStandardError, reportEnd, reportWidth } from '../run-output.ts';
import { withStore } from '../with-store.ts';

export async function run(
  file: string,
  { json, fresh, costs, threads = availableParallelism() }: RunFlags,
): Promise<void> {
  const setUp = readSetUp(process.env);
  const plan = { ...(await loadPlan(file)), ...(costs !== undefined && { costs: loadCosts(costs) }) };
  printWarnings(plan.warnings);
  await withStore(setUp, async (store, interrupted) => {
    const progress = progressOnStandardError();
    interrupted.addEventListener('abort', () => {
      progress.end();
      printMessage(`interrupted; run the same command${fresh ? ' without --fresh' : ''} to resume`);
    });
    const options = {
      fingerprints: readFingerprints(),
      fresh,
      threads,
      redisUrl: setUp.redisUrl,
      timings: setUp.timings,
      log: { ...silentLog, warn: (_: object, message: string) => progress.note(message) },
      observer: progress,
    };
    const sweep = await runSweep(store, plan, options).finally(() => progress.end());

    reportEnd(sweep.counts);
    if (json) await writePieces(sweepAsJson(store.database, sweep), writeOutput);
    else await print(await readReport(store.database, sweep, reportWidth()));
    printMessage(`\nFor charts, run \`rvsweep serve\` and open ${sweepAddress(sweep.id)}`);
  });
}
