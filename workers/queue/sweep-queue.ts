import { randomUUID } from 'node:crypto';
import type { Job } from '../job.ts';
import type { BullJob, BullQueue, BullWorker, QueueBackend } from './backend.ts';

/** Each sweep has a queue of its own, so a worker chooses whose jobs it takes and no sweep waits behind another. */
export class SweepQueue {
  private readonly queue: BullQueue;
  private readonly worker: BullWorker;
  private readonly lockMs: number;
  private readonly token = randomUUID();
  private readonly taken = new Set<BullJob>();
  private started?: Promise<void>;

  constructor(backend: QueueBackend, sweepId: string, lockMs: number) {
    const name = `sweep-${sweepId}`;
    this.lockMs = lockMs;
    this.queue = backend.createQueue(name);
    this.worker = backend.createWorker(name, { lockDuration: lockMs, stalledInterval: Math.ceil(lockMs / 2) });
    // An outage also fails the next call, and is dealt with there.
    for (const client of [this.queue, this.worker]) client.on('error', () => {});
  }

  get isIdle(): boolean {
    return this.taken.size === 0;
  }

  /** Adds a job for each batch that has none. */
  async add(batches: readonly string[]): Promise<void> {
    // A job that was kept would block another with its id.
    const removal = { removeOnComplete: true, removeOnFail: true };
    await this.queue.addBulk(
      batches.map((batch) => ({ name: 'batch', data: { batch }, opts: { jobId: batch, ...removal } })),
    );
  }

  /** The next job, if one waits. */
  async take(): Promise<Job | undefined> {
    await (this.started ??= this.worker.waitUntilReady().then(() => this.worker.startStalledCheckTimer()));
    const job = await this.worker.getNextJob(this.token, { block: false });
    if (!job) return undefined;
    this.taken.add(job);
    const complete = async (): Promise<void> => {
      // A job that has lost its lock, or its server, is at worst delivered again, and then does nothing.
      await Promise.allSettled([job.moveToCompleted(undefined, this.token, false)]);
      this.taken.delete(job);
    };
    return { batch: job.data.batch, complete };
  }

  async renewLocks(): Promise<void> {
    await Promise.allSettled(Array.from(this.taken, (job) => job.extendLock(this.token, this.lockMs)));
  }

  /** Disconnects without waiting for jobs in hand. With `remove`, the queue goes from the server as well. */
  async close({ remove }: { remove: boolean }): Promise<void> {
    // The store has all that matters, so a server that has gone by now is no failure.
    await Promise.allSettled([this.worker.close(true)]);
    if (remove) await Promise.allSettled([this.queue.obliterate({ force: true })]);
    await Promise.allSettled([this.queue.close()]);
  }
}
