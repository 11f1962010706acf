import type { SweepStatus } from '../../api/schemas/sweeps.ts';
import { writePieces } from '../../export/write-pieces.ts';
import { followStatus } from '../../fleet/follow-status.ts';
import { gatherSubmission } from '../../fleet/gather-submission.ts';
import { ServerClient } from '../../fleet/server-client.ts';
import { readTimings } from '../../run/set-up.ts';
import { print, printMessage, writeOutput } from '../../terminal/print.ts';
import { printWarnings } from '../../terminal/print-warnings.ts';
import type { RunFlags } from '../commands/run.ts';
import { sweepAddress } from '../commands/serve.ts';
import { progressOnStandardError, reportEnd, reportWidth } from '../run-output.ts';

const POLL_MS = 300;

/** Shows a sweep's progress, and why it waits, until it is no longer running. */
async function follow(client: ServerClient, submitted: SweepStatus, outageMs: number): Promise<SweepStatus> {
  const progress = progressOnStandardError();
  const notify = (message: string): void => progress.note(message);
  process.once('SIGINT', () => {
    notify(
      `interrupted, but the server carries on; stop it with \`rvsweep cancel ${submitted.id} --server ${client.url}\``,
    );
    process.kill(process.pid, 'SIGINT');
  });
  const statuses = followStatus(() => client.status(submitted.id), { everyMs: POLL_MS, outageMs, notify });
  let latest: SweepStatus & { readonly waiting?: string } = submitted;
  try {
    for await (const { sweeps } of statuses) {
      const [sweep] = sweeps;
      if (latest === submitted) progress.started(submitted, sweep.threads);
      if (sweep.waiting !== undefined && sweep.waiting !== latest.waiting) notify(`waiting: ${sweep.waiting}`);
      if (submitted.counts.pending > 0) progress.progressed(sweep.counts);
      latest = sweep;
    }
    return latest;
  } finally {
    progress.end();
  }
}

export async function runOnServer(server: string, file: string, { json, fresh }: RunFlags): Promise<void> {
  const client = new ServerClient(server, process.env);
  const { outageMs } = readTimings(process.env);
  const { submission, warnings } = gatherSubmission(file, fresh);
  printWarnings(warnings);
  const { id, counts } = await follow(client, await client.submit(submission), outageMs);
  reportEnd(counts);
  if (json) await writePieces(client.export(id, 'json'), writeOutput);
  else await print(await client.report(id, reportWidth()));
  printMessage(`\nFor charts, open ${sweepAddress(id, server)}`);
}
