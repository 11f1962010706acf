// A Postgres that starts with the first process that needs it, and stops with the last.
import { randomUUID } from 'node:crypto';
import { existsSync, realpathSync, rmdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { openSession } from '../connection.ts';
import { causeOf, ServiceError } from '../service-error.ts';
import { Cluster } from './cluster.ts';
import { giveToServer, makeOpenFolder, serverCanReach, serverUser } from './server-user.ts';

export interface EmbeddedOptions {
  /** The folder that keeps the data. */
  readonly home: string;
  /** For root: where to keep whatever the server's user cannot reach. */
  readonly rootHome: string;
  readonly notify: (message: string) => void;
}

export interface EmbeddedPostgres {
  readonly url: string;
  /** Stops the server, unless another process still uses it. */
  release(): Promise<void>;
}

/** Every user holds this lock shared. It goes with the session, so a killed process leaves no claim behind. */
const USERS_LOCK = 1;

/** Long enough for another process's start or stop, or for recovery from a crash. */
const JOIN_TIMEOUT_MS = 120_000;
const JOIN_RETRY_MS = 100;
/** A start can lose a race for the folder or the port, but not this often. */
const MOST_FAILED_STARTS = 20;

/** `home`/postgres is the server's folder, or a link to it where the server's user cannot enter `home`. */
function chooseFolder({ home, rootHome, notify }: EmbeddedOptions): string {
  if (!existsSync(home)) {
    makeOpenFolder(home);
    writeFileSync(path.join(home, '.gitignore'), '*\n');
  }
  const entry = path.join(home, 'postgres');
  if (!existsSync(entry) && !serverCanReach(realpathSync(home))) {
    const elsewhere = path.join(rootHome, randomUUID());
    makeOpenFolder(elsewhere);
    try {
      symlinkSync(elsewhere, entry);
      notify(`Postgres cannot run as root, and no other user can enter ${home}, so the data is in ${elsewhere}`);
    } catch (error) {
      rmdirSync(elsewhere);
      if (!existsSync(entry)) throw error;
    }
  }
  makeOpenFolder(entry);
  return realpathSync(entry);
}

interface Membership {
  readonly url: string;
  readonly session: pg.Client;
}

async function join(cluster: Cluster, port?: number): Promise<Membership> {
  const deadline = Date.now() + JOIN_TIMEOUT_MS;
  for (let failedStarts = 0; ; await sleep(JOIN_RETRY_MS)) {
    let session: pg.Client | undefined;
    try {
      await cluster.start(port).catch((error: unknown) => {
        failedStarts++;
        throw error;
      });
      const url = cluster.url();
      session = await openSession(url);
      await session.query('SELECT pg_advisory_lock_shared($1)', [USERS_LOCK]);
      // The lock also comes free when its holder has stopped the server.
      await session.query('SELECT 1');
      return { url, session };
    } catch (error) {
      await session?.end();
      if (failedStarts < MOST_FAILED_STARTS && Date.now() < deadline) continue;
      throw new Error(`${causeOf(error)} (see ${cluster.log})`);
    }
  }
}

async function leave(cluster: Cluster, session: pg.Client): Promise<void> {
  try {
    await session.query('SELECT pg_advisory_unlock_shared($1)', [USERS_LOCK]);
    const { rows } = await session.query<{ last: boolean }>('SELECT pg_try_advisory_lock($1) AS last', [USERS_LOCK]);
    if (rows[0].last) await cluster.stop();
  } catch {
    // The server has gone already.
  }
  await session.end();
}

/** Starts the server again, at the same address, whenever it dies before it is released. */
function keepRunning(cluster: Cluster, first: Membership): EmbeddedPostgres {
  const port = Number(new URL(first.url).port);
  let released = false;
  let current: Promise<pg.Client | undefined> = Promise.resolve(watch(first.session));
  function watch(session: pg.Client): pg.Client {
    return session.once('end', () => {
      if (!released) current = rejoin();
    });
  }
  async function rejoin(): Promise<pg.Client | undefined> {
    const again = await join(cluster, port).catch(() => undefined);
    if (again) return watch(again.session);
    return released ? undefined : rejoin();
  }
  return {
    url: first.url,
    async release() {
      released = true;
      const session = await current;
      if (session) await leave(cluster, session);
    },
  };
}

/** Starts the server of `home`, creating it if need be, or joins it when another process has. */
export async function useEmbeddedPostgres(options: EmbeddedOptions): Promise<EmbeddedPostgres> {
  try {
    const folder = chooseFolder(options);
    giveToServer(folder);
    const cluster = await Cluster.open(folder, { spare: serverUser ? options.rootHome : folder });
    return keepRunning(cluster, await join(cluster));
  } catch (error) {
    throw new ServiceError(
      `cannot start the embedded Postgres in ${options.home}: ${causeOf(error)}; ` +
        'set RVSWEEP_HOME to use another folder, or RVSWEEP_DATABASE_URL to use a server',
    );
  }
}
