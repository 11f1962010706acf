import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { InputError } from '../../../core-sim/input-error.ts';
import { readFingerprints } from '../../../workers/fingerprints.ts';
import { type Log, silentLog } from '../../../workers/log.ts';
import { startWorker } from '../../../workers/start-worker.ts';
import { createApp } from '../../api/app.ts';
import { ExplanationPool } from '../../api/explanation-pool.ts';
import { type Access, isLoopback } from '../../api/guards.ts';
import { listen } from '../../api/listen.ts';
import { Planner } from '../../api/submission/planner.ts';
import { readToken } from '../../api/token.ts';
import { readSetUp } from '../../run/set-up.ts';
import { extendSearch } from '../../search/extend-search.ts';
import { print, printMessage } from '../../terminal/print.ts';
import type { ServeFlags } from '../commands/serve.ts';
import { reportError } from '../report-error.ts';
import { serveWithStore } from '../with-store.ts';

const warnings: Log = {
  ...silentLog,
  warn: (fields, message) => printMessage([message, ...Object.values(fields)].join(': ')),
};

function readAccess({ host, allowHost = [] }: ServeFlags, environment: NodeJS.ProcessEnv): Access {
  const token = readToken(environment);
  const outside = [host, ...allowHost].find((name) => !isLoopback(name));
  if (token === undefined && outside !== undefined) {
    throw new InputError(
      `others can reach ${outside}, so set RVSWEEP_TOKEN to a secret, such as from \`openssl rand -hex 16\``,
    );
  }
  return { host, allowedHosts: allowHost, token };
}

export async function serve(flags: ServeFlags): Promise<void> {
  const access = readAccess(flags, process.env);
  const setUp = readSetUp(process.env);
  await serveWithStore(setUp, async (store, signal) => {
    const planner = new Planner();
    const explanations = new ExplanationPool();
    const fingerprints = readFingerprints();
    const context = { database: store.database, fingerprints, planner, explanations, working: flags.work };
    const app = createApp(context, { access, explain: (error) => store.explain(error), onBug: reportError });
    const { server, url } = await listen(app, flags.host, flags.port);
    try {
      await print([`rvsweep is serving ${store.service} at ${url}`]);
      const { threads = availableParallelism() } = flags;
      const { redisUrl, timings } = setUp;
      if (flags.work)
        await startWorker(store, { threads, signal, fingerprints, redisUrl, timings, log: warnings, extendSearch })
          .stopped;
      else if (!signal.aborted) await once(signal, 'abort');
    } finally {
      server.close().closeAllConnections();
      await Promise.all([planner.close(), explanations.close()]);
    }
  });
}
