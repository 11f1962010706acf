// A BullMQ job scheduler, shared by any number of processes that each take its jobs.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, ServiceError, unreachable } from '../../prisma/service-error.ts';
import type { Log } from '../log.ts';
import { withTimeLimit } from '../time-limit.ts';
import { heartbeatMs, type Timings } from '../timings.ts';
import type { BullJob, BullQueue, BullWorker, QueueBackend, Timetable } from './backend.ts';

export interface ScheduleContext {
  readonly connect: () => Promise<QueueBackend>;
  /** Processes with one name share one schedule. It may not hold a colon. */
  readonly name: string;
  readonly timetable: Timetable;
  readonly timings: Timings;
  readonly log: Log;
  /** `time` is the same whenever a job is delivered again, as it is after this rejects or its process dies. */
  readonly run: (time: string) => Promise<void>;
}

const SCHEDULER = 'schedule';
const ANSWER_TIMEOUT_MS = 30_000;
const CLOSE_TIMEOUT_MS = 3000;

export class Schedule {
  /** Why it cannot keep the schedule at present; undefined while it is healthy. */
  trouble: string | undefined = 'it is starting';
  private readonly context: ScheduleContext;
  private readonly token = randomUUID();
  private announced = false;

  constructor(context: ScheduleContext) {
    this.context = context;
  }

  /** Runs jobs as they fall due. It rejects only if the queue fails before it has ever worked. */
  async keep(stopped: AbortSignal): Promise<void> {
    while (!stopped.aborted) {
      try {
        await this.connectAndServe(stopped);
      } catch (error) {
        if (stopped.aborted) return;
        if (!this.announced) throw error;
        if (this.trouble !== causeOf(error)) this.context.log.warn({ cause: causeOf(error) }, 'will try again');
        this.trouble = causeOf(error);
        await this.pause(stopped);
      }
    }
  }

  private pause(stopped: AbortSignal): Promise<void> {
    return sleep(heartbeatMs(this.context.timings), undefined, { signal: stopped }).catch(() => {});
  }

  private async connectAndServe(stopped: AbortSignal): Promise<void> {
    const { connect, name, timings, run } = this.context;
    const backend = await connect();
    const queue = backend.createQueue(name);
    const worker = backend.createWorker(name, { lockDuration: timings.lockMs, stalledInterval: timings.lockMs });
    // An outage also fails the next call.
    for (const client of [queue, worker]) client.on('error', () => {});
    const ask = <Value>(call: Promise<Value>): Promise<Value> =>
      withTimeLimit(call, ANSWER_TIMEOUT_MS).catch((error: unknown) => {
        throw error instanceof ServiceError ? error : unreachable(backend.service, error);
      });
    try {
      await ask(worker.waitUntilReady().then(() => worker.startStalledCheckTimer()));
      while (!stopped.aborted) {
        const job = await ask(this.takeJob(queue, worker));
        this.trouble = undefined;
        if (job) {
          await this.holdingLock(job, () => run(job.id!));
          await ask(job.moveToCompleted(undefined, this.token, false));
        } else await this.pause(stopped);
      }
    } finally {
      await withTimeLimit(Promise.allSettled([worker.close(true), queue.close()]), CLOSE_TIMEOUT_MS).catch(() => {});
      backend.close();
    }
  }

  private async takeJob(queue: BullQueue, worker: BullWorker): Promise<BullJob | undefined> {
    const { timetable, log } = this.context;
    const stored = await queue.getJobScheduler(SCHEDULER);
    // Setting an unchanged schedule again would drop a job that fell due while no process was up.
    const isChanged = !this.announced && (stored?.pattern !== timetable.pattern || stored.tz !== timetable.tz);
    if (!stored || isChanged) {
      await queue.setGlobalConcurrency(1);
      const opts = { removeOnComplete: true, removeOnFail: true };
      await queue.upsertJobScheduler(SCHEDULER, timetable, { opts }).catch(async (error: unknown) => {
        // Another process has just set it.
        if (!(await queue.getJobScheduler(SCHEDULER))) throw error;
      });
    }
    if (!this.announced) {
      const next = (await queue.getJobScheduler(SCHEDULER))?.next;
      log.info({ pattern: timetable.pattern, timeZone: timetable.tz, next: next && new Date(next) }, 'scheduled');
      this.announced = true;
    }
    return worker.getNextJob(this.token, { block: false });
  }

  private async holdingLock(job: BullJob, work: () => Promise<void>): Promise<void> {
    const { timings } = this.context;
    const renew = (): void => void job.extendLock(this.token, timings.lockMs).catch(() => {});
    const renewal = setInterval(renew, heartbeatMs(timings));
    await work().finally(() => clearInterval(renewal));
  }
}
