import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { connectDatabase, type Database, type Store } from '../prisma/open-store.ts';
import { causeOf, ServiceError } from '../prisma/service-error.ts';
import type { Build } from '../prisma/store/build.ts';
import { readProgress, type SweepProgress } from '../prisma/store/read-fleet.ts';
import { Alarm } from './alarm.ts';
import { Assignments } from './assignments.ts';
import { Dispatcher } from './dispatcher.ts';
import { Heartbeat } from './heartbeat.ts';
import type { Log } from './log.ts';
import { connectBackend } from './queue/connect-backend.ts';
import { Queues } from './queue/queues.ts';
import type { Simulator } from './simulator.ts';
import { withTimeLimit } from './time-limit.ts';
import { heartbeatMs, type Timings } from './timings.ts';
import { Troubles } from './troubles.ts';

export interface WorkerContext {
  readonly store: Store;
  readonly redisUrl?: string;
  readonly build: Build;
  readonly simulator: Simulator;
  readonly timings: Timings;
  readonly log: Log;
  /** Adds a search's next round, or ends it. Without this, the worker leaves that to others. */
  readonly extendSearch?: (database: Database, sweepId: string) => Promise<void>;
  /** If set, it works on this sweep alone, until none of its points is pending or it is cancelled. */
  readonly only?: { readonly sweepId: string; onProgress(sweep: SweepProgress): void };
}

const ID_BYTES = 4;

/** How often to look for what other processes have done. */
const POLL_MS = 250;

/** Outcomes that are being stored when the worker is told to stop get this long. */
const LAST_SAVES_MS = 2000;

/** A member of the fleet. It feeds the sweeps' queues as well as working on them, so no other process is needed. */
export class Worker {
  readonly id = randomBytes(ID_BYTES).toString('hex');
  private readonly context: WorkerContext;
  private readonly database: Database;
  private readonly alarm = new Alarm();
  private readonly queues: Queues;
  private readonly heartbeat: Heartbeat;
  private readonly assignments: Assignments;
  private readonly troubles: Troubles;
  private readonly dispatcher: Dispatcher;
  private joined = false;

  constructor(context: WorkerContext) {
    const { store, redisUrl, build, simulator, timings, log, only } = context;
    const { id } = this;
    const place = { id, host: hostname(), pid: process.pid, threads: simulator.threads, sweepId: only?.sweepId };
    const explain = async (error: unknown): Promise<unknown> =>
      error instanceof ServiceError ? error : store.explain(error);
    this.context = context;
    // A worker that froze within a transaction would otherwise keep every other from its sweep.
    this.database = connectDatabase(store.url, { idle_in_transaction_session_timeout: timings.lockMs });
    this.queues = new Queues(() => connectBackend(store, redisUrl), timings.lockMs);
    this.heartbeat = new Heartbeat(store, { ...build, ...place }, timings.lockMs, log);
    this.assignments = new Assignments(build, log);
    this.troubles = new Troubles(log, explain);
    this.dispatcher = new Dispatcher({
      worker: id,
      database: this.database,
      queues: this.queues,
      simulator,
      log,
      explain,
      abandon: (batch) => this.heartbeat.abandon(batch),
      wake: () => this.alarm.ring(),
    });
  }

  /** Why it cannot work at present; undefined while it is healthy. */
  get trouble(): string | undefined {
    if (!this.joined) return 'it has not joined the fleet';
    return this.troubles.first && causeOf(this.troubles.first.error);
  }

  /**
   * Works until `signal` aborts, and then hands its jobs back. Call it once. It rejects if a server is absent at the
   * start. It waits out later outages: for ever, or for `timings.outageMs` if it has only one sweep.
   */
  async work(signal?: AbortSignal): Promise<void> {
    const done = new AbortController();
    const stop = (): void => done.abort();
    const stopped = new Promise((resolve) => done.signal.addEventListener('abort', resolve));
    signal?.addEventListener('abort', stop);
    try {
      if (signal?.aborted) return;
      await this.queues.keepAlive();
      await this.heartbeat.beat({ rates: {} });
      this.joined = true;
      const { store, build, simulator, log } = this.context;
      const fields = { worker: this.id, threads: simulator.threads, simulator: build.simulator, store: store.service };
      log.info(fields, 'joined the fleet');
      // Stopping waits for none of these, since each may be waiting for a server.
      await Promise.race([stopped, this.serve(done), this.beat(done.signal), this.watchQueues(done.signal)]);
    } finally {
      stop();
      signal?.removeEventListener('abort', stop);
      await this.leave();
    }
  }

  private async serve(done: AbortController): Promise<void> {
    while (!done.signal.aborted) {
      await this.troubles.attempt('work', () => this.takeTurn(done));
      await this.alarm.sleep(POLL_MS);
    }
  }

  private async takeTurn(done: AbortController): Promise<void> {
    const { only } = this.context;
    const sweeps = await readProgress(this.database, only?.sweepId);
    if (done.signal.aborted) return;
    for (const sweep of sweeps) only?.onProgress(sweep);
    const open = sweeps.filter(({ counts, cancelled }) => counts.pending > 0 && !cancelled);
    const ended = this.assignments.update(open, performance.now());
    if (only && open.length === 0) await this.lastSaves();
    for (const sweepId of ended) await this.queues.remove(sweepId);
    if (only && open.length === 0) return done.abort();
    // Without a heartbeat, a claim would be taken for a dead worker's.
    if (this.heartbeat.isConnected) await this.dispatcher.fill(this.assignments, done.signal);
    await this.extendSearches();
  }

  private async extendSearches(): Promise<void> {
    const { extendSearch } = this.context;
    if (!extendSearch) return;
    for (const { sweep } of this.assignments.betweenRounds()) {
      await extendSearch(this.database, sweep.id);
      this.alarm.ring();
    }
  }

  private async beat(signal: AbortSignal): Promise<void> {
    const { timings, only } = this.context;
    for (;;) {
      await sleep(heartbeatMs(timings), undefined, { signal });
      const condition = { rates: this.assignments.rates(performance.now()), trouble: this.trouble };
      await this.troubles.attempt('heartbeat', () => this.heartbeat.beat(condition));
      const { first } = this.troubles;
      if (only && first && performance.now() - first.since > timings.outageMs) throw first.error;
    }
  }

  private async watchQueues(signal: AbortSignal): Promise<void> {
    for (;;) {
      await sleep(heartbeatMs(this.context.timings), undefined, { signal });
      await this.troubles.attempt('queues', () => this.queues.keepAlive());
    }
  }

  private async lastSaves(): Promise<void> {
    await withTimeLimit(this.dispatcher.settled(), LAST_SAVES_MS).catch(() => {});
  }

  private async leave(): Promise<void> {
    this.joined = false;
    this.alarm.ring();
    this.assignments.endAll();
    await this.lastSaves();
    const disconnected = withTimeLimit(this.database.$disconnect(), LAST_SAVES_MS);
    await Promise.allSettled([this.heartbeat.leave(), this.queues.close(), disconnected]);
  }
}
