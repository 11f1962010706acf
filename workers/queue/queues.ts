import { ServiceError, unreachable } from '../../prisma/service-error.ts';
import type { Job } from '../job.ts';
import { withTimeLimit } from '../time-limit.ts';
import type { QueueBackend } from './backend.ts';
import { SweepQueue } from './sweep-queue.ts';

const ANSWER_TIMEOUT_MS = 30_000;
const CLOSE_TIMEOUT_MS = 3000;

/** Each open queue holds connections, so idle ones are closed past this many. */
export const MOST_OPEN_QUEUES = 4;

/**
 * A worker's queues. Any failure drops them all with their connections, and the next call connects anew, so no client
 * is ever left half alive by an outage. Failures are ServiceErrors.
 */
export class Queues {
  private readonly connect: () => Promise<QueueBackend>;
  private readonly lockMs: number;
  private backend?: Promise<QueueBackend>;
  /** By sweep, the one used last at the end. */
  private readonly open = new Map<string, SweepQueue>();

  constructor(connect: () => Promise<QueueBackend>, lockMs: number) {
    this.connect = connect;
    this.lockMs = lockMs;
  }

  add(sweepId: string, batches: readonly string[]): Promise<void> {
    return this.use((backend) => this.queueOf(backend, sweepId).add(batches));
  }

  take(sweepId: string): Promise<Job | undefined> {
    return this.use((backend) => this.queueOf(backend, sweepId).take());
  }

  /** Renews the locks of jobs in hand, and rejects if the server has gone. */
  keepAlive(): Promise<void> {
    return this.use(async (backend) => {
      await Promise.all([backend.ping(), ...Array.from(this.open.values(), (queue) => queue.renewLocks())]);
    });
  }

  /** Removes the queue of a sweep that needs no more work. */
  remove(sweepId: string): Promise<void> {
    return this.closeQueue(sweepId, { remove: true });
  }

  async close(): Promise<void> {
    const { backend } = this;
    this.backend = undefined;
    await Promise.all(Array.from(this.open.keys(), (sweepId) => this.closeQueue(sweepId, { remove: false })));
    (await backend?.catch(() => undefined))?.close();
  }

  private async closeQueue(sweepId: string, options: { remove: boolean }): Promise<void> {
    const queue = this.open.get(sweepId);
    this.open.delete(sweepId);
    if (queue) await withTimeLimit(queue.close(options), CLOSE_TIMEOUT_MS).catch(() => {});
  }

  private queueOf(backend: QueueBackend, sweepId: string): SweepQueue {
    const queue = this.open.get(sweepId) ?? new SweepQueue(backend, sweepId, this.lockMs);
    this.open.delete(sweepId);
    for (const [other, { isIdle }] of this.open) {
      if (isIdle && this.open.size >= MOST_OPEN_QUEUES) void this.closeQueue(other, { remove: false });
    }
    this.open.set(sweepId, queue);
    return queue;
  }

  private async use<Value>(action: (backend: QueueBackend) => Promise<Value>): Promise<Value> {
    const connecting = (this.backend ??= this.connect());
    let backend: QueueBackend | undefined;
    try {
      backend = await connecting;
      return await withTimeLimit(action(backend), ANSWER_TIMEOUT_MS);
    } catch (error) {
      if (this.backend === connecting) void this.close();
      throw backend && !(error instanceof ServiceError) ? unreachable(backend.service, error) : error;
    }
  }
}
