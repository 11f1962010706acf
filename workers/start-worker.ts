import type { Database, Store } from '../prisma/open-store.ts';
import { type Fingerprints, readFingerprints } from './fingerprints.ts';
import { type Log, silentLog } from './log.ts';
import { ThreadPool } from './thread-pool.ts';
import { DEFAULT_TIMINGS, type Timings } from './timings.ts';
import { Worker, type WorkerContext } from './worker.ts';

export interface WorkOptions extends Pick<WorkerContext, 'redisUrl' | 'only'> {
  readonly threads: number;
  /** Stops the worker, which hands its jobs back. */
  readonly signal?: AbortSignal;
  readonly fingerprints?: Fingerprints;
  readonly timings?: Timings;
  readonly log?: Log;
  /** As in WorkerContext, for a worker with these fingerprints. */
  readonly extendSearch: (database: Database, sweepId: string, fingerprints: Fingerprints) => Promise<void>;
}

export interface RunningWorker {
  /** Why it cannot work at present; undefined while it is healthy. */
  trouble(): string | undefined;
  /** Settles as Worker.work does, once the threads have gone too. */
  readonly stopped: Promise<void>;
}

/** Works on whatever is queued in the store, on threads of its own, until it is told to stop. */
export function startWorker(store: Store, options: WorkOptions): RunningWorker {
  const { threads, signal, redisUrl, only } = options;
  const { fingerprints = readFingerprints(), timings = DEFAULT_TIMINGS, log = silentLog } = options;
  const simulator = new ThreadPool(threads, timings);
  const extendSearch = (database: Database, id: string): Promise<void> =>
    options.extendSearch(database, id, fingerprints);
  const worker = new Worker({ store, redisUrl, build: fingerprints, simulator, timings, log, only, extendSearch });
  return { trouble: () => worker.trouble, stopped: worker.work(signal).finally(() => simulator.close()) };
}
