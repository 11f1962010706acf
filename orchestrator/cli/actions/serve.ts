import { once } from 'node:events';
import { InputError } from '../../../core-sim/input-error.ts';
import { readFingerprints } from '../../../workers/fingerprints.ts';
import { createApp } from '../../api/app.ts';
import { type Access, isLoopback } from '../../api/guards.ts';
import { listen } from '../../api/listen.ts';
import { Planner } from '../../api/submission/planner.ts';
import { readToken } from '../../api/token.ts';
import { readSetUp } from '../../run/set-up.ts';
import { print } from '../../terminal/print.ts';
import type { ServeFlags } from '../commands/serve.ts';
import { reportError } from '../report-error.ts';
import { withStore } from '../with-store.ts';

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
  await withStore(setUp, async (store, interrupted) => {
    const planner = new Planner();
    const context = { database: store.database, fingerprints: readFingerprints(), planner, working: flags.work };
    const app = createApp(context, { access, explain: (error) => store.explain(error), onBug: reportError });
    const { server, url } = await listen(app, flags.host, flags.port);
    try {
      await print([`rvsweep is serving ${store.service} at ${url}`]);
      await once(interrupted, 'abort');
    } finally {
      server.close().closeAllConnections();
      await planner.close();
    }
  });
}
