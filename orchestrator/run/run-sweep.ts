import type { Store } from '../../prisma/open-store.ts';
import { readSweepHeading } from '../../prisma/store/page-sweeps.ts';
import type { SweepProgress } from '../../prisma/store/read-fleet.ts';
import type { PointCounts } from '../../prisma/store/read-sweeps.ts';
import { checkRedis } from '../../workers/queue/connect-backend.ts';
import { startWorker, type WorkOptions } from '../../workers/start-worker.ts';
import type { Plan } from '../plan/plan.ts';
import { extendSearch } from '../search/extend-search.ts';
import { type SubmitOptions, submitSweep } from './submit-sweep.ts';
import { loadSweep, type Sweep, UnknownSweep } from './sweep.ts';

export interface RunObserver {
  /** Storing the plan is taking a while. */
  storing(): void;
  started(sweep: Sweep, threads: number): void;
  progressed(counts: PointCounts): void;
}

export interface RunOptions extends SubmitOptions, Omit<WorkOptions, 'fingerprints' | 'only' | 'extendSearch'> {
  readonly observer: RunObserver;
}

const NOTICEABLE_MS = 3000;

/** Works on a stored sweep, beside any other workers, until no point is pending or it is cancelled. */
export async function finishSweep(store: Store, sweep: Sweep, options: RunOptions): Promise<Sweep> {
  const { observer } = options;
  const { pending, reused } = sweep.counts;
  const threads = Math.min(options.threads, pending);
  observer.started(sweep, threads);
  if (threads === 0) return sweep;

  const only = { sweepId: sweep.id, onProgress: ({ counts }: SweepProgress) => observer.progressed(counts) };
  await startWorker(store, { ...options, threads, only, extendSearch }).stopped;
  if (!(await readSweepHeading(store.database, sweep.id))) throw new UnknownSweep('the sweep was deleted while it ran');
  const finished = await loadSweep(store.database, sweep.id);
  // A search finds results to reuse in every round.
  if (sweep.unchosen > 0) return finished;
  // Another run of the same sweep may have started since, with its own idea of what was reused.
  return { ...finished, counts: { ...finished.counts, reused } };
}

/** Submits a plan and works on it until every point has an outcome, or it is cancelled. */
export async function runSweep(store: Store, plan: Plan, options: RunOptions): Promise<Sweep> {
  await checkRedis(options.redisUrl);
  const slow = setTimeout(() => options.observer.storing(), NOTICEABLE_MS);
  const sweep = await submitSweep(store.database, plan, options).finally(() => clearTimeout(slow));
  return finishSweep(store, sweep, options);
}
