import { Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { describeService, unreachable } from '../../prisma/service-error.ts';
import type { JobData } from '../job.ts';
import type { QueueBackend } from './backend.ts';

const PREFIX = 'rvsweep';
const ANSWER_TIMEOUT_MS = 10_000;

export async function connectRedisBackend(url: string): Promise<QueueBackend> {
  const service = describeService('Redis', url);
  // A connection that healed itself would hide an outage, and commands would wait for it for ever.
  const noRetries = { retryStrategy: null, maxRetriesPerRequest: null, commandTimeout: ANSWER_TIMEOUT_MS };
  const connection = new Redis(url, { ...noRetries, lazyConnect: true });
  // The cause of a failure comes as an event. The call itself only says that the connection closed.
  let cause: unknown;
  connection.on('error', (error) => (cause ??= error));
  try {
    await connection.connect();
    await connection.ping();
  } catch (error) {
    connection.disconnect();
    throw unreachable(service, cause ?? error);
  }
  return {
    service,
    createQueue: (name) => new Queue<JobData>(name, { connection, prefix: PREFIX }),
    createWorker: (name, options) => new Worker<JobData>(name, null, { ...options, connection, prefix: PREFIX }),
    ping: () => connection.ping(),
    close: () => connection.disconnect(),
  };
}
