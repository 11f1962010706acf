// A real Postgres for a test file, and an empty database in it for each test.
import { randomBytes } from 'node:crypto';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { beforeAll, onTestFinished } from 'vitest';
import { openSession } from '../../prisma/connection.ts';
import { type EmbeddedPostgres, useEmbeddedPostgres } from '../../prisma/embedded/embedded-postgres.ts';
import { openStore, type Store } from '../../prisma/open-store.ts';

export interface TestPostgres {
  /** The URL of a new, empty database. */
  newDatabase(): Promise<string>;
  /** A store in a new database. It is closed when the running test ends. */
  newStore(): Promise<Store>;
}

export async function query<Row extends object>(url: string, sql: string): Promise<Row[]> {
  const session = await openSession(url);
  try {
    return (await session.query<Row>(sql)).rows;
  } finally {
    await session.end();
  }
}

/** Starts a server in a folder of its own, which releasing it removes. */
export async function startPostgres(): Promise<EmbeddedPostgres> {
  const folder = mkdtempSync(path.join(tmpdir(), 'rvsweep-postgres-'));
  // Under root, the server runs as another user.
  chmodSync(folder, 0o755);
  const server = await useEmbeddedPostgres({ home: folder, rootHome: folder, notify: () => {} });
  return {
    url: server.url,
    async release() {
      await server.release();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Call it at the top of a test file. The server runs for as long as the file's tests do. */
export function usePostgres(): TestPostgres {
  let server: EmbeddedPostgres;
  beforeAll(async () => {
    server = await startPostgres();
    return () => server.release();
  });

  async function newDatabase(): Promise<string> {
    const name = `test_${randomBytes(6).toString('hex')}`;
    await query(server.url, `CREATE DATABASE ${name}`);
    return Object.assign(new URL(server.url), { pathname: name }).href;
  }

  return {
    newDatabase,
    async newStore() {
      const store = await openStore(await newDatabase(), 'the test database');
      onTestFinished(() => store.close());
      return store;
    },
  };
}
