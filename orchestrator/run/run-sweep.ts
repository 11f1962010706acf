import type { Store } from '../../prisma/open-store.ts';
import { type PointCounts, readCounts } from '../../prisma/store/read-sweeps.ts';
import { postgresBackend } from '../../workers/queue/postgres-backend.ts';
import { connectRedisBackend } from '../../workers/queue/redis-backend.ts';
import { ThreadPool } from '../../workers/thread-pool.ts';
import { workOnSweep } from '../../workers/work-on-sweep.ts';
import type { Plan } from '../plan/plan.ts';
import { type SubmitOptions, submitSweep } from './submit-sweep.ts';
import type { Sweep } from './sweep.ts';

export interface RunObserver {
  /** Storing the plan is taking a while. */
  storing(): void;
  started(sweep: Sweep, threads: number): void;
  progressed(counts: PointCounts): void;
}

export interface RunOptions extends SubmitOptions {
  readonly threads: number;
  readonly redisUrl?: string;
  readonly observer: RunObserver;
}

const NOTICEABLE_MS = 3000;

/** Submits a plan and works on it until every point has an outcome. */
export async function runSweep({ database, url, service }: Store, plan: Plan, options: RunOptions): Promise<Sweep> {
  const { redisUrl, observer } = options;
  const backend = redisUrl ? await connectRedisBackend(redisUrl) : postgresBackend(url, service);
  let simulator: ThreadPool | undefined;
  try {
    const slow = setTimeout(() => observer.storing(), NOTICEABLE_MS);
    const sweep = await submitSweep(database, plan, options).finally(() => clearTimeout(slow));
    const threads = Math.min(options.threads, sweep.counts.pending);
    observer.started(sweep, threads);
    if (threads === 0) return sweep;

    simulator = new ThreadPool(threads);
    await workOnSweep({ database, backend, simulator, onProgress: (counts) => observer.progressed(counts) }, sweep);
    // Another run of the same sweep may have started since, with its own idea of what was reused.
    return { ...sweep, counts: { ...(await readCounts(database, sweep.id)), reused: sweep.counts.reused } };
  } finally {
    await simulator?.close();
    backend.close();
  }
}
