// Applies migrations at start-up. It keeps Prisma Migrate's ledger, but needs none of its native engines.
import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type pg from 'pg';

const MIGRATIONS = new URL('migrations/', import.meta.url);

/** The lock that Prisma Migrate itself takes. */
const MIGRATION_LOCK = 72707369;

interface Migration {
  readonly name: string;
  readonly sql: string;
  readonly checksum: string;
}

function readMigrations(): Migration[] {
  const names = readdirSync(MIGRATIONS).filter((name) => /^\d/.test(name));
  return names.sort().map((name) => {
    const sql = readFileSync(new URL(`${name}/migration.sql`, MIGRATIONS), 'utf8');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  });
}

async function readLedger(session: pg.Client): Promise<Omit<Migration, 'sql'>[]> {
  await session.query(`
    CREATE TABLE IF NOT EXISTS _prisma_migrations (
      id varchar(36) PRIMARY KEY,
      checksum varchar(64) NOT NULL,
      finished_at timestamptz,
      migration_name varchar(255) NOT NULL,
      logs text,
      rolled_back_at timestamptz,
      started_at timestamptz NOT NULL DEFAULT now(),
      applied_steps_count integer NOT NULL DEFAULT 0
    )`);
  const { rows } = await session.query<Omit<Migration, 'sql'>>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE rolled_back_at IS NULL',
  );
  return rows;
}

async function applyMissing(session: pg.Client): Promise<void> {
  const known = readMigrations();
  const applied = await readLedger(session);
  const foreign = applied.find(({ checksum }) => !known.some((migration) => migration.checksum === checksum));
  if (foreign) {
    throw new Error(
      `it was written by a newer release or another program (migration ${foreign.name} is not one of ours) ` +
        'and is left untouched; upgrade rvsweep, or use another store',
    );
  }
  for (const { name, sql, checksum } of known) {
    if (applied.some((migration) => migration.name === name)) continue;
    await session.query(sql);
    await session.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), checksum, name],
    );
  }
}

/** Brings the database up to this release's schema, or changes nothing. Several processes may call it at once. */
export async function migrate(session: pg.Client): Promise<void> {
  await session.query('BEGIN');
  try {
    await session.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
    await applyMissing(session);
  } catch (error) {
    await session.query('ROLLBACK');
    throw error;
  }
  await session.query('COMMIT');
}
