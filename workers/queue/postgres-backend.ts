import { createPostgresBackend, withBackend } from 'bullmq';
import type { JobData } from '../job.ts';
import type { QueueBackend } from './backend.ts';

const { Queue, Worker } = withBackend(createPostgresBackend);

/** Queues in the `bullmq` schema of the store's own database. */
export function postgresBackend(url: string, service: string): QueueBackend {
  const connection = { connectionString: url, max: 1, migrate: true };
  return {
    service,
    createQueue: (name) => new Queue<JobData>(name, { connection }),
    createWorker: (name, options) => new Worker<JobData>(name, null, { ...options, connection }),
    // The worker's heartbeat goes to the same server.
    async ping() {},
    close() {},
  };
}
