import type pg from 'pg';
import { openSession } from '../prisma/connection.ts';
import type { Store } from '../prisma/open-store.ts';
import { unreachable } from '../prisma/service-error.ts';
import {
  abandonBatch,
  reclaimBatches,
  recordDeparture,
  recordHeartbeat,
  type WorkerCondition,
  type WorkerIdentity,
} from '../prisma/store/presence.ts';
import type { Log } from './log.ts';
import { withTimeLimit } from './time-limit.ts';

const ANSWER_TIMEOUT_MS = 30_000;
const LEAVE_TIMEOUT_MS = 3000;

/** Keeps a worker's claims in the store alive, and frees those of workers that have died. */
export class Heartbeat {
  private readonly store: Store;
  private readonly identity: WorkerIdentity;
  private readonly lockMs: number;
  private readonly log: Log;
  private readonly abandoned = new Set<string>();
  private session?: pg.Client;

  constructor(store: Store, identity: WorkerIdentity, lockMs: number, log: Log) {
    this.store = store;
    this.identity = identity;
    this.lockMs = lockMs;
    this.log = log;
  }

  get isConnected(): boolean {
    return this.session !== undefined;
  }

  /** The batch is handed back with the next beat that gets through, if this worker has it. */
  abandon(batch: string): void {
    this.abandoned.add(batch);
  }

  /** Rejects with a ServiceError. The next beat then connects anew. */
  async beat(condition: WorkerCondition): Promise<void> {
    try {
      this.session ??= await openSession(this.store.url);
      await withTimeLimit(this.record(this.session, condition), ANSWER_TIMEOUT_MS);
    } catch (error) {
      this.disconnect();
      throw unreachable(this.store.service, error);
    }
  }

  /** Hands back every batch in hand. If that fails, the end of the session does as much. */
  async leave(): Promise<void> {
    if (!this.session) return;
    const departure = withTimeLimit(recordDeparture(this.session, this.identity.id), LEAVE_TIMEOUT_MS);
    const jobs = await departure.catch(() => 0);
    if (jobs > 0) this.log.info({ jobs }, 'handed work back');
    this.disconnect();
  }

  private async record(session: pg.Client, condition: WorkerCondition): Promise<void> {
    await recordHeartbeat(session, this.identity, condition, this.lockMs);
    for (const batch of this.abandoned) {
      await abandonBatch(session, batch, this.identity.id);
      this.abandoned.delete(batch);
    }
    const jobs = await reclaimBatches(session, this.identity.id);
    if (jobs > 0) this.log.info({ jobs }, 'requeued the jobs of a worker that has gone');
  }

  private disconnect(): void {
    this.session?.end().catch(() => {});
    this.session = undefined;
  }
}
