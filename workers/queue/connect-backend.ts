import type { Store } from '../../prisma/open-store.ts';
import type { QueueBackend } from './backend.ts';
import { postgresBackend } from './postgres-backend.ts';
import { connectRedisBackend } from './redis-backend.ts';

/** The queue is on Redis if there is one, and otherwise beside the results. */
export async function connectBackend({ url, service }: Store, redisUrl?: string): Promise<QueueBackend> {
  return redisUrl ? connectRedisBackend(redisUrl) : postgresBackend(url, service);
}

/** Rejects if the queue cannot be reached, so that this is reported before anything is stored. */
export async function checkQueue(store: Store, redisUrl?: string): Promise<void> {
  (await connectBackend(store, redisUrl)).close();
}
