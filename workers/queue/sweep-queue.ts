import { unreachable } from '../../prisma/service-error.ts';
import type { JobHandler } from '../job.ts';
import type { BullQueue, BullWorker, QueueBackend } from './backend.ts';

/** A dead worker's jobs go to another after about the sum of these. Locks are renewed while a thread simulates. */
const LOCK_MS = 10_000;
const STALL_CHECK_MS = 5000;

/** Each sweep has a queue of its own, so a worker chooses whose jobs it takes and no sweep waits behind another. */
export class SweepQueue {
  readonly #backend: QueueBackend;
  readonly #name: string;
  readonly #queue: BullQueue;
  readonly #workers: BullWorker[] = [];

  constructor(backend: QueueBackend, sweepId: string) {
    this.#backend = backend;
    this.#name = `sweep-${sweepId}`;
    this.#queue = backend.createQueue(this.#name);
    // BullMQ reconnects by itself, and an outage that lasts makes `add` fail.
    this.#queue.on('error', () => {});
  }

  /** Adds a job for each batch that has none. */
  async add(batches: readonly string[]): Promise<void> {
    if (batches.length === 0) return;
    // A job that was kept would block another with its id.
    const removal = { removeOnComplete: true, removeOnFail: true };
    const jobs = batches.map((batch) => ({ name: 'batch', data: { batch }, opts: { jobId: batch, ...removal } }));
    await this.#queue.addBulk(jobs).catch((error: unknown) => this.#failWith(error));
  }

  /** Handles jobs, `concurrency` at a time, until the queue is closed. */
  async consume(handle: JobHandler, concurrency: number): Promise<void> {
    const options = { autorun: false, concurrency, lockDuration: LOCK_MS, stalledInterval: STALL_CHECK_MS };
    const worker = this.#backend.createWorker(this.#name, (job) => handle(job.data), options);
    worker.on('error', () => {});
    this.#workers.push(worker);
    // On Postgres, a worker that ran after its first connection had failed would spin and starve the event loop.
    await worker.waitUntilReady().catch((error: unknown) => this.#failWith(error));
    await worker.run();
  }

  /** Disconnects without waiting for jobs in hand. A finished sweep's queue is removed from the server as well. */
  async close({ remove }: { remove: boolean }): Promise<void> {
    // The store has all that matters, so a server that has gone by now is no failure.
    await Promise.allSettled(this.#workers.map((worker) => worker.close(true)));
    if (remove) await Promise.allSettled([this.#queue.obliterate({ force: true })]);
    await Promise.allSettled([this.#queue.close()]);
  }

  #failWith(error: unknown): never {
    throw unreachable(this.#backend.service, error);
  }
}
