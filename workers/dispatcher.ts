// Hands jobs to threads. A job is taken only when a thread is free, so none waits here while another worker idles.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../prisma/open-store.ts';
import { causeOf, ServiceError } from '../prisma/service-error.ts';
import { type BatchRecord, claimBatch } from '../prisma/store/claim-batch.ts';
import { cutBatches } from '../prisma/store/cut-batches.ts';
import { type BatchOutcome, finishBatch } from '../prisma/store/finish-batch.ts';
import { readSweep } from '../prisma/store/read-sweeps.ts';
import { splitBatch } from '../prisma/store/split-batch.ts';
import { type WorkloadReader, workloadReader } from '../prisma/store/workloads.ts';
import type { Assignment, Assignments } from './assignments.ts';
import { batchPolicy } from './batch-policy.ts';
import type { Job } from './job.ts';
import type { Log } from './log.ts';
import type { Queues } from './queue/queues.ts';
import { simulateClaimed } from './simulate-claimed.ts';
import type { Simulator } from './simulator.ts';

export interface DispatchContext {
  readonly worker: string;
  readonly database: Database;
  readonly queues: Queues;
  readonly simulator: Simulator;
  readonly log: Log;
  /** As Store.explain. */
  explain(error: unknown): Promise<unknown>;
  abandon(batch: string): void;
  /** A thread has come free, or a job has ended. */
  wake(): void;
}

/** A batch that this many workers have died with is a suspect: its points are simulated one by one, and alone. */
const SUSPECT_LOSSES = 3;
const MOST_LOSSES = 5;

/** Outcomes are worth keeping through an outage of any length, but a store that is up gets only this many tries. */
const MOST_SAVES = 3;
const SAVE_RETRY_MS = 500;

/** For each thread, one job is simulated while another is stored. */
const JOBS_IN_HAND_PER_THREAD = 2;

/** Claiming this many points takes a while, so a worker that runs such a job takes its next meanwhile, if one is cut. */
const POINTS_OF_A_LARGE_JOB = 200;

function lostTooOften({ points, losses }: BatchRecord): BatchOutcome {
  const reason = `${losses} workers were lost while they simulated this point; it may need more memory than they have`;
  return { outcomes: points.map(() => ({ status: 'crashed', reason })), milliseconds: 0 };
}

export class Dispatcher {
  private readonly context: DispatchContext;
  private readonly inHand = new Set<Promise<void>>();
  private readonly readWorkload: WorkloadReader;
  private busyThreads = 0;
  private largeJobs = 0;

  constructor(context: DispatchContext) {
    this.context = context;
    this.readWorkload = workloadReader(context.database);
  }

  /** Starts jobs until no thread is free or no job waits. */
  async fill(assignments: Assignments, stopped: AbortSignal): Promise<void> {
    const drained = new Set<Assignment>();
    while (this.hasRoom && !stopped.aborted) {
      const assignment = assignments.inTurn(performance.now()).find((each) => !drained.has(each));
      if (!assignment) return;
      const job = await this.nextJob(assignment);
      if (job) await this.start(assignment, job);
      else drained.add(assignment);
    }
  }

  /** Resolves when the jobs in hand have ended. */
  async settled(): Promise<void> {
    await Promise.all(this.inHand);
  }

  private get hasRoom(): boolean {
    const { threads } = this.context.simulator;
    const ahead = Math.min(this.largeJobs, 1);
    return this.busyThreads < threads + ahead && this.inHand.size < threads * JOBS_IN_HAND_PER_THREAD + ahead;
  }

  /** Whoever finds a queue empty tops it up from the store, which also replaces any job that the queue has lost. */
  private async nextJob({ sweep, slowestPointMs }: Assignment): Promise<Job | undefined> {
    const { database, queues, simulator } = this.context;
    const job = await queues.take(sweep.id);
    if (job) return job;
    const policy = batchPolicy(Math.max(sweep.threads, simulator.threads), slowestPointMs);
    const batches = await cutBatches(database, sweep.id, policy);
    if (batches.length === 0) return undefined;
    await queues.add(sweep.id, batches);
    return queues.take(sweep.id);
  }

  private async start(assignment: Assignment, job: Job): Promise<void> {
    const { database, worker } = this.context;
    let batch: BatchRecord | undefined;
    try {
      assignment.definition ??= (await readSweep(database, assignment.sweep.id)).definition;
      batch = await claimBatch(database, job.batch, worker);
      if (batch && batch.losses >= SUSPECT_LOSSES && batch.points.length > 1) {
        await splitBatch(database, batch.id);
        batch = undefined;
      }
    } catch (error) {
      // The claim may have been made although its answer was lost.
      this.context.abandon(job.batch);
      void job.complete();
      throw error;
    }
    if (!batch) return job.complete();
    const handling = this.handle(assignment, batch, job).finally(() => {
      this.inHand.delete(handling);
      this.context.wake();
    });
    this.inHand.add(handling);
  }

  private async handle(assignment: Assignment, batch: BatchRecord, job: Job): Promise<void> {
    const { log } = this.context;
    const { signal } = assignment.ended;
    const fields = { sweep: batch.sweepId, points: batch.points.length };
    const startedAt = performance.now();
    try {
      const outcome = batch.losses >= MOST_LOSSES ? lostTooOften(batch) : await this.simulate(assignment, batch);
      for (const point of outcome.outcomes) if (point.status === 'crashed') log.warn(fields, point.reason);
      await this.save(batch, outcome, signal);
      assignment.rate.record({ startedAt, endedAt: performance.now(), points: batch.points.length });
      log.debug({ ...fields, milliseconds: Math.round(outcome.milliseconds) }, 'finished a job');
    } catch (error) {
      if (!signal.aborted) {
        log.warn(fields, `handing a job back: ${causeOf(error)}`);
        this.context.abandon(batch.id);
      }
    }
    await job.complete();
  }

  private async simulate(assignment: Assignment, batch: BatchRecord): Promise<BatchOutcome> {
    const { readWorkload } = this;
    const { simulator } = this.context;
    const run = { startedAt: performance.now() };
    const threads = batch.losses >= SUSPECT_LOSSES ? simulator.threads : 1;
    const large = Number(batch.points.length >= POINTS_OF_A_LARGE_JOB);
    this.busyThreads += threads;
    this.largeJobs += large;
    assignment.running.add(run);
    try {
      const { bases } = assignment.definition!;
      const outcome = await simulateClaimed({ readWorkload, simulator, bases }, batch, assignment.ended.signal);
      if (outcome.milliseconds > 0) {
        assignment.slowestPointMs = Math.max(
          assignment.slowestPointMs ?? 0,
          outcome.milliseconds / batch.points.length,
        );
      }
      return outcome;
    } finally {
      this.busyThreads -= threads;
      this.largeJobs -= large;
      assignment.running.delete(run);
      assignment.servedMs += performance.now() - run.startedAt;
      this.context.wake();
    }
  }

  private async save(batch: BatchRecord, outcome: BatchOutcome, signal: AbortSignal): Promise<void> {
    for (let refusals = 0; ; await sleep(SAVE_RETRY_MS, undefined, { signal })) {
      try {
        return await finishBatch(this.context.database, batch, outcome);
      } catch (error) {
        const outage = (await this.context.explain(error)) instanceof ServiceError;
        if (!outage && ++refusals === MOST_SAVES) throw error;
      }
    }
  }
}
