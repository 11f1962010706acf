import type { BulkJobOptions, WorkerOptions } from 'bullmq';
import type { JobData } from '../job.ts';

interface Connected {
  on(event: 'error', listener: (error: Error) => void): unknown;
  close(force?: boolean): Promise<void>;
}

/** A cron pattern and its time zone. */
export interface Timetable {
  readonly pattern: string;
  readonly tz: string;
}

/** As much of a BullMQ Queue as is used. Its own type differs with the backend. */
export interface BullQueue extends Connected {
  addBulk(jobs: { name: string; data: JobData; opts: BulkJobOptions }[]): Promise<unknown>;
  obliterate(options: { force: boolean }): Promise<void>;
  setGlobalConcurrency(concurrency: number): Promise<unknown>;
  getJobScheduler(id: string): Promise<(Partial<Timetable> & { next?: number }) | undefined>;
  upsertJobScheduler(id: string, timetable: Timetable, template: { opts: BulkJobOptions }): Promise<unknown>;
}

export interface BullJob {
  readonly id?: string;
  readonly data: JobData;
  extendLock(token: string, duration: number): Promise<unknown>;
  moveToCompleted(value: undefined, token: string, fetchNext: boolean): Promise<unknown>;
}

/** A BullMQ Worker that is asked for each job, so that one pool of threads can serve several queues. */
export interface BullWorker extends Connected {
  waitUntilReady(): Promise<void>;
  startStalledCheckTimer(): Promise<void>;
  getNextJob(token: string, options: { block: boolean }): Promise<BullJob | undefined>;
}

type BullWorkerOptions = Pick<WorkerOptions, 'lockDuration' | 'stalledInterval'>;

/** BullMQ on one kind of server. After a failure it is closed, and another is connected. */
export interface QueueBackend {
  /** The server's name in messages. */
  readonly service: string;
  createQueue(name: string): BullQueue;
  createWorker(name: string, options: BullWorkerOptions): BullWorker;
  /** Rejects if the server has gone. */
  ping(): Promise<unknown>;
  close(): void;
}
