// A real Postgres for a test file, and an empty database in it for each test.
import { randomBytes } from 'node:crypto';
import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { beforeAll, onTestFinished, vi } from 'vitest';
import { openSession } from '../../prisma/connection.ts';
import { Cluster } from '../../prisma/embedded/cluster.ts';
import { type EmbeddedPostgres, useEmbeddedPostgres } from '../../prisma/embedded/embedded-postgres.ts';
import { giveToServer } from '../../prisma/embedded/server-user.ts';
import { openStore, type Store } from '../../prisma/open-store.ts';
import { temporaryFolder } from './folder.ts';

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

/** Kills the server whose data is under `folder`, as kill -9 does. Its other processes then end by themselves. */
export function killPostgres(folder: string): void {
  process.kill(parseInt(readFileSync(path.join(folder, 'data/postmaster.pid'), 'utf8')), 'SIGKILL');
}

/** A server that stays down, once killed, until it is started. It is stopped when the running test ends. */
export async function startKillablePostgres(): Promise<{ url: string; kill(): void; start(): Promise<void> }> {
  const folder = temporaryFolder();
  giveToServer(folder);
  const cluster = await Cluster.open(folder, { spare: folder });
  await cluster.start();
  onTestFinished(() => cluster.stop().catch(() => {}));
  const url = cluster.url();
  async function startAndAsk() {
    await cluster.start(Number(new URL(url).port));
    await query(url, 'SELECT');
  }
  // A start fails until the last process of the killed server has gone.
  const start = () => vi.waitFor(startAndAsk, { timeout: 60_000, interval: 200 });
  return { url, kill: () => killPostgres(folder), start };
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
