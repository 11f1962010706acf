import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { connectionConfig, openSession } from './connection.ts';
import { type Prisma, PrismaClient } from './generated/client.ts';
import { migrate } from './migrate.ts';
import { causeOf, ServiceError, unreachable } from './service-error.ts';

/** What the operations in store/ work on. */
export type Database = PrismaClient;

/** A Database, or a transaction of one. */
export type Queries = Prisma.TransactionClient;

export interface Store {
  readonly url: string;
  /** The server's name in messages. */
  readonly service: string;
  readonly database: Database;
  /** A ServiceError if the server has gone, which then explains `error`; otherwise `error` itself. */
  explain(error: unknown): Promise<unknown>;
  close(): Promise<void>;
}

const MOST_CONNECTIONS = 4;

/** Prisma's own limits are a few seconds, and writing a million points takes longer. */
const TRANSACTION_LIMIT_MS = 24 * 60 * 60 * 1000;

async function prepare(url: string, service: string): Promise<void> {
  const session = await openSession(url).catch((error: unknown) => {
    throw unreachable(service, error);
  });
  try {
    await migrate(session);
  } catch (error) {
    throw new ServiceError(`cannot use ${service}: ${causeOf(error)}`);
  } finally {
    await session.end();
  }
}

/** A pool of connections to a database that is ready. Each is made when it is needed, so the pool outlives an outage. */
export function connectDatabase(url: string, settings: pg.PoolConfig = {}): Database {
  return new PrismaClient({
    // The pool's time limit would also end a wait for a connection that is only busy.
    adapter: new PrismaPg({ ...connectionConfig(url), connectionTimeoutMillis: 0, max: MOST_CONNECTIONS, ...settings }),
    transactionOptions: { maxWait: TRANSACTION_LIMIT_MS, timeout: TRANSACTION_LIMIT_MS },
  });
}

/** Connects to a Postgres database and brings its schema up to date. */
export async function openStore(url: string, service: string): Promise<Store> {
  await prepare(url, service);
  const database = connectDatabase(url);
  return {
    url,
    service,
    database,
    async explain(error) {
      try {
        await (await openSession(url)).end();
        return error;
      } catch (cause) {
        return unreachable(service, cause);
      }
    },
    close: () => database.$disconnect(),
  };
}
