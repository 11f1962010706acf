// Gives a command its store, and leaves no embedded server running however the command ends.
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { InputError } from '../../core-sim/input-error.ts';
import { useEmbeddedPostgres } from '../../prisma/embedded/embedded-postgres.ts';
import { openStore, type Store } from '../../prisma/open-store.ts';
import { describeService } from '../../prisma/service-error.ts';
import type { SetUp } from '../run/set-up.ts';
import { printMessage } from '../terminal/print.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Shells report a process that a signal ended as this plus the signal's number. */
const SIGNAL_STATUS_BASE = 128;

type Work = (store: Store, interrupted: AbortSignal) => Promise<void>;

interface Server {
  readonly url: string;
  readonly service: string;
  release(): Promise<void>;
}

async function useServer({ databaseUrl, home, rootHome }: SetUp): Promise<Server> {
  if (databaseUrl)
    return { url: databaseUrl, service: describeService('Postgres', databaseUrl), release: async () => {} };
  const embedded = await useEmbeddedPostgres({ home, rootHome, notify: printMessage });
  return { ...embedded, service: `the embedded Postgres in ${home}` };
}

async function workWithStore({ url, service }: Server, work: Work, interrupted: AbortSignal): Promise<void> {
  const store = await openStore(url, service);
  try {
    await work(store, interrupted);
  } catch (error) {
    throw await store.explain(error);
  } finally {
    await store.close();
  }
}

async function withSignals(setUp: SetUp, work: Work, onSignal: 'exit' | 'wait'): Promise<void> {
  const interruption = new AbortController();
  const interrupted = new Promise<void>((resolve) => interruption.signal.addEventListener('abort', () => resolve()));
  const interrupt = (signal: NodeJS.Signals): void =>
    interruption.abort(SIGNAL_STATUS_BASE + constants.signals[signal]);
  // Each is heard once, so a second Ctrl-C does not wait for the server either.
  for (const signal of STOP_SIGNALS) process.once(signal, interrupt);
  let server: Server | undefined;
  try {
    server = await useServer(setUp);
    if (interruption.signal.aborted) return;
    const working = workWithStore(server, work, interruption.signal);
    await (onSignal === 'wait' ? working : Promise.race([working, interrupted]));
  } finally {
    await server?.release();
    for (const signal of STOP_SIGNALS) process.off(signal, interrupt);
    if (interruption.signal.aborted && onSignal === 'exit') process.exit(interruption.signal.reason as number);
  }
}

/** A signal ends the process without waiting for `work`: the store is made to survive far worse. */
export function withStore(setUp: SetUp, work: Work): Promise<void> {
  return withSignals(setUp, work, 'exit');
}

/** For a service, whose usual end is a signal: `work` is left to wind up, and the exit status is 0. */
export function serveWithStore(setUp: SetUp, work: Work): Promise<void> {
  return withSignals(setUp, work, 'wait');
}

/** For a command that only looks at sweeps, and so must not make a store in whatever folder it is run from. */
export async function withExistingStore(setUp: SetUp, work: Work): Promise<void> {
  if (setUp.databaseUrl || existsSync(setUp.home)) return withStore(setUp, work);
  throw new InputError(`there is no store in ${setUp.home}; go to the folder where the sweep ran, or set RVSWEEP_HOME`);
}
