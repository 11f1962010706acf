import { createPostgresBackend, withBackend } from 'bullmq';
import type { JobData } from '../job.ts';
import type { QueueBackend } from './backend.ts';

const { Queue, Worker } = withBackend(createPostgresBackend);

const MOST_CONNECTIONS = 2;

/** Queues in the `bullmq` schema of the store's own database. */
export function postgresBackend(url: string, service: string): QueueBackend {
  const connection = { connectionString: url, max: MOST_CONNECTIONS, migrate: true };
  return {
    service,
    createQueue: (name) => new Queue<JobData>(name, { connection }),
    createWorker: (name, process, options) => new Worker<JobData>(name, process, { ...options, connection }),
    close() {},
  };
}
