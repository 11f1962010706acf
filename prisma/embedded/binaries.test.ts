import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../../tests/support/folder.ts';
import { query } from '../../tests/support/postgres.ts';
import { openStore } from '../open-store.ts';
import { findBinaries } from './binaries.ts';
import { Cluster } from './cluster.ts';
import { PACKAGED_MAJOR } from './packaged-binaries.ts';
import { giveToServer } from './server-user.ts';

/** A folder whose programs only print their version. */
function installation(version: string, programs = ['initdb', 'pg_ctl', 'postgres']) {
  const folder = temporaryFolder();
  chmodSync(folder, 0o755);
  for (const name of programs) {
    writeFileSync(path.join(folder, name), `#!/bin/sh\necho '${name} (PostgreSQL) ${version}'\n`, { mode: 0o755 });
  }
  return folder;
}

test('a new store takes the first whole installation that is new enough, and an old one its own version', async () => {
  const folders = [installation('17.2', ['pg_ctl']), installation('13.9'), installation('16.1'), installation('15.4')];
  const search = { spare: temporaryFolder(), folders };
  expect(await findBinaries(search)).toBe(folders[2]);
  expect(await findBinaries(search, 15)).toBe(folders[3]);
});

test('data whose version is not installed is named and left alone', async () => {
  const folder = temporaryFolder({ 'data/PG_VERSION': '15\n' });
  await expect(Cluster.open(folder, { spare: folder, folders: [installation('16.1')] })).rejects.toThrow(
    'its data needs Postgres 15',
  );
  expect(readdirSync(folder, { recursive: true })).toEqual(['data', 'data/PG_VERSION']);
});

test('with only Node, the packaged Postgres makes a store, which it keeps when another is installed', async () => {
  const folder = temporaryFolder();
  giveToServer(folder);
  await Cluster.open(folder, { spare: folder, folders: [] });
  const cluster = await Cluster.open(folder, { spare: folder, folders: [installation('16.1')] });
  await cluster.start();
  onTestFinished(() => cluster.stop());
  await (await openStore(cluster.url(), 'the test database')).close();
  const sql = `SELECT current_setting('server_version_num')::int / 10000 AS major, count(*)::int AS sweeps FROM "Sweep"`;
  expect(await query(cluster.url(), sql)).toEqual([{ major: PACKAGED_MAJOR, sweeps: 0 }]);
});
