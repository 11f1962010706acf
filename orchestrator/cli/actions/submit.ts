import { readFingerprints } from '../../../workers/fingerprints.ts';
import { checkRedis } from '../../../workers/queue/connect-backend.ts';
import type { FleetStatus } from '../../api/schemas/fleet.ts';
import { readFleetStatus } from '../../fleet/fleet-status.ts';
import { gatherSubmission } from '../../fleet/gather-submission.ts';
import { ServerClient } from '../../fleet/server-client.ts';
import { loadPlan } from '../../plan/load-plan.ts';
import { describeStart } from '../../report/progress.ts';
import { readSetUp } from '../../run/set-up.ts';
import { submitSweep } from '../../run/submit-sweep.ts';
import { print, printJson, printMessage } from '../../terminal/print.ts';
import { printWarnings } from '../../terminal/print-warnings.ts';
import type { SubmitFlags } from '../commands/submit.ts';
import { withStore } from '../with-store.ts';

async function announce({ sweeps: [sweep] }: FleetStatus, json?: boolean): Promise<void> {
  printMessage(describeStart(sweep, sweep.threads));
  if (sweep.waiting !== undefined) printMessage(`waiting: ${sweep.waiting}`);
  await (json ? printJson(sweep) : print([sweep.id]));
}

export async function submit(file: string, { server, fresh, json }: SubmitFlags): Promise<void> {
  if (server !== undefined) {
    const client = new ServerClient(server, process.env);
    const { submission, warnings } = gatherSubmission(file, fresh);
    printWarnings(warnings);
    const { id } = await client.submit(submission);
    return announce(await client.status(id), json);
  }
  const setUp = readSetUp(process.env);
  const plan = await loadPlan(file);
  printWarnings(plan.warnings);
  await withStore(setUp, async (store) => {
    await checkRedis(setUp.redisUrl);
    const { id } = await submitSweep(store.database, plan, { fingerprints: readFingerprints(), fresh });
    await announce(await readFleetStatus(store.database, id), json);
  });
}
