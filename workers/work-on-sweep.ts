import { EventEmitter, once } from 'node:events';
import type { Database } from '../prisma/open-store.ts';
import { cutBatches } from '../prisma/store/cut-batches.ts';
import { type PointCounts, readCounts, type SweepRecord } from '../prisma/store/read-sweeps.ts';
import { batchPolicy, JOBS_IN_HAND_PER_THREAD } from './batch-policy.ts';
import { jobHandler } from './handle-job.ts';
import type { JobData } from './job.ts';
import type { QueueBackend } from './queue/backend.ts';
import { SweepQueue } from './queue/sweep-queue.ts';
import type { Simulator } from './simulator.ts';

export interface WorkContext {
  readonly database: Database;
  readonly backend: QueueBackend;
  readonly simulator: Simulator;
  readonly onProgress: (counts: PointCounts) => void;
}

/** How often to look for what other processes have done. */
const POLL_MS = 250;

/** How often every batch is offered to the queue again, in case the queue has lost its job. */
const REQUEUE_MS = 2000;

/** Returns a function that keeps the queue supplied. It holds no state that matters, so any process may run one. */
function queueFeeder({ database, simulator }: WorkContext, queue: SweepQueue, sweepId: string): () => Promise<void> {
  const policy = batchPolicy(simulator.threads);
  let queued = new Set<string>();
  let requeueAt = 0;
  return async () => {
    if (performance.now() >= requeueAt) [queued, requeueAt] = [new Set(), performance.now() + REQUEUE_MS];
    const batches = await cutBatches(database, sweepId, policy);
    await queue.add(batches.filter((batch) => !queued.has(batch)));
    queued = new Set(batches);
  };
}

/** Feeds a sweep's queue and works on it, beside any other process that does, until no point is pending. */
export async function workOnSweep(context: WorkContext, sweep: SweepRecord): Promise<void> {
  const { database, backend, simulator, onProgress } = context;
  const handle = jobHandler(database, simulator, sweep);
  const failures: unknown[] = [];
  const events = new EventEmitter();
  async function handleAndReport(job: JobData): Promise<void> {
    // The batch stays in the store, so it is queued again by whoever carries on.
    await handle(job).catch((error: unknown) => failures.push(error));
    events.emit('wake');
  }

  const queue = new SweepQueue(backend, sweep.id);
  const feed = queueFeeder(context, queue, sweep.id);
  const poll = setInterval(() => events.emit('wake'), POLL_MS);
  let finished = false;
  try {
    queue
      .consume(handleAndReport, simulator.threads * JOBS_IN_HAND_PER_THREAD)
      .catch((error: unknown) => failures.push(error));
    for (;;) {
      const woken = once(events, 'wake');
      const counts = await readCounts(database, sweep.id);
      onProgress(counts);
      finished = counts.pending === 0;
      if (finished) return;
      if (failures.length > 0) throw failures[0];
      await feed();
      await woken;
    }
  } finally {
    clearInterval(poll);
    await queue.close({ remove: finished });
  }
}
