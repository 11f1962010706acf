import type { BulkJobOptions, WorkerOptions } from 'bullmq';
import type { JobData } from '../job.ts';

interface Connected {
  on(event: 'error', listener: (error: Error) => void): unknown;
  close(force?: boolean): Promise<void>;
}

/** As much of a BullMQ Queue as is used. Its own type differs with the backend. */
export interface BullQueue extends Connected {
  addBulk(jobs: { name: string; data: JobData; opts: BulkJobOptions }[]): Promise<unknown>;
  obliterate(options: { force: boolean }): Promise<void>;
}

export interface BullWorker extends Connected {
  waitUntilReady(): Promise<void>;
  run(): Promise<void>;
}

type BullWorkerOptions = Pick<WorkerOptions, 'autorun' | 'concurrency' | 'lockDuration' | 'stalledInterval'>;

/** BullMQ on one kind of server. */
export interface QueueBackend {
  /** The server's name in messages. */
  readonly service: string;
  createQueue(name: string): BullQueue;
  createWorker(
    name: string,
    process: (job: { data: JobData }) => Promise<void>,
    options: BullWorkerOptions,
  ): BullWorker;
  close(): void;
}
