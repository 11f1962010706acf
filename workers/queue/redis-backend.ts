import { Queue, Worker } from 'bullmq';
import { Redis, type RedisOptions } from 'ioredis';
import { describeService, unreachable } from '../../prisma/service-error.ts';
import type { JobData } from '../job.ts';
import type { QueueBackend } from './backend.ts';

const PREFIX = 'rvsweep';
const ANSWER_TIMEOUT_MS = 10_000;

async function connect(url: string, service: string, options: RedisOptions): Promise<Redis> {
  const connection = new Redis(url, { ...options, lazyConnect: true });
  // The cause of a failure comes as an event. The call itself only says that the connection closed.
  let cause: unknown;
  connection.on('error', (error) => (cause ??= error));
  try {
    await connection.connect();
    await connection.ping();
    return connection;
  } catch (error) {
    connection.disconnect();
    throw unreachable(service, cause ?? error);
  }
}

export async function connectRedisBackend(url: string): Promise<QueueBackend> {
  const service = describeService('Redis', url);
  // Adding a job gives up, so that an outage is reported. BullMQ requires that a worker's commands wait for ever.
  const producer = await connect(url, service, { commandTimeout: ANSWER_TIMEOUT_MS });
  const consumer = await connect(url, service, { maxRetriesPerRequest: null });
  return {
    service,
    createQueue: (name) => new Queue<JobData>(name, { connection: producer, prefix: PREFIX }),
    createWorker: (name, process, options) =>
      new Worker<JobData>(name, process, { ...options, connection: consumer, prefix: PREFIX }),
    close() {
      producer.disconnect();
      consumer.disconnect();
    },
  };
}
