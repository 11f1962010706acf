import { createPostgresBackend, runMigrations, withBackend } from 'bullmq';
import { openSession, QuietClient } from '../../prisma/connection.ts';
import { unreachable } from '../../prisma/service-error.ts';
import type { JobData } from '../job.ts';
import type { QueueBackend } from './backend.ts';

const { Queue, Worker } = withBackend(createPostgresBackend);

/** BullMQ would do this for each queue, under a lock that a frozen process would hold for ever. */
async function prepare(url: string): Promise<void> {
  const session = await openSession(url);
  await runMigrations(session).finally(() => session.end());
}

/** Queues in the `bullmq` schema of the store's own database. */
export async function connectPostgresBackend(url: string, service: string): Promise<QueueBackend> {
  await prepare(url).catch((error: unknown) => {
    throw unreachable(service, error);
  });
  const connection = { connectionString: url, max: 1, Client: QuietClient };
  return {
    service,
    createQueue: (name) => new Queue<JobData>(name, { connection }),
    createWorker: (name, options) => new Worker<JobData>(name, null, { ...options, connection }),
    // The worker's heartbeat goes to the same server.
    async ping() {},
    close() {},
  };
}
