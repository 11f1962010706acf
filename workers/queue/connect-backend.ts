import type { Store } from '../../prisma/open-store.ts';
import type { QueueBackend } from './backend.ts';
import { connectPostgresBackend } from './postgres-backend.ts';
import { connectRedisBackend } from './redis-backend.ts';

/** The queue is on Redis if there is one, and otherwise beside the results. */
export function connectBackend({ url, service }: Store, redisUrl?: string): Promise<QueueBackend> {
  return redisUrl ? connectRedisBackend(redisUrl) : connectPostgresBackend(url, service);
}

/** Rejects if there is a Redis that cannot be reached, so that this is reported before anything is stored. */
export async function checkRedis(redisUrl?: string): Promise<void> {
  if (redisUrl) (await connectRedisBackend(redisUrl)).close();
}
