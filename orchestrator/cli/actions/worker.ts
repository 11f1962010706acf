import { availableParallelism } from 'node:os';
import { healthCheck } from '../../../workers/health-check.ts';
import { structuredLog } from '../../../workers/structured-log.ts';
import { type RunningWorker, startWorker } from '../../../workers/start-worker.ts';
import { listen } from '../../api/listen.ts';
import { readSetUp } from '../../run/set-up.ts';
import { extendSearch } from '../../search/extend-search.ts';
import type { WorkerFlags } from '../commands/worker.ts';
import { serveWithStore } from '../with-store.ts';

export async function worker(flags: WorkerFlags): Promise<void> {
  const { threads = availableParallelism(), healthHost, healthPort, verbose } = flags;
  const setUp = readSetUp(process.env);
  const log = structuredLog(verbose);
  let running: RunningWorker | undefined;
  if (healthPort !== undefined) {
    const check = healthCheck(() => (running ? running.trouble() : 'it is starting'));
    const { url } = await listen(check, healthHost, healthPort, '--health-port');
    log.info({ url: `${url}/health` }, 'answering health checks');
  }
  await serveWithStore(setUp, async (store, signal) => {
    running = startWorker(store, {
      threads,
      signal,
      log,
      extendSearch,
      redisUrl: setUp.redisUrl,
      timings: setUp.timings,
    });
    await running.stopped;
    log.info({}, 'stopped');
  });
}
