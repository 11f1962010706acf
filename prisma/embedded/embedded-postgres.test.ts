import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../tests/support/folder.ts';
import { killPostgres, query } from '../../tests/support/postgres.ts';
import { useEmbeddedPostgres } from './embedded-postgres.ts';

function optionsIn(home: string) {
  const rootHome = temporaryFolder();
  chmodSync(rootHome, 0o755);
  return { home, rootHome, notify: vi.fn() };
}

test('racing users share one server in an awkwardly named folder; the last stops it, and the data stays', async () => {
  const parent = temporaryFolder();
  chmodSync(parent, 0o755);
  const options = optionsIn(path.join(parent, `it's a "$HOME" é`));
  const [first, second] = await Promise.all([useEmbeddedPostgres(options), useEmbeddedPostgres(options)]);
  expect(second.url).toBe(first.url);
  expect(readdirSync(path.join(options.home, 'postgres')).sort()).toEqual(['data', 'server.log']);

  await first.release();
  await query(second.url, 'CREATE TABLE kept AS SELECT 7 AS value');
  await second.release();
  expect(readdirSync(path.join(options.home, 'postgres/data'))).not.toContain('postmaster.pid');

  const later = await useEmbeddedPostgres(options);
  expect(await query(later.url, 'SELECT * FROM kept').finally(() => later.release())).toEqual([{ value: 7 }]);
});

test('a private folder works, as root too, and a server that crashed is started again', async () => {
  const options = optionsIn(path.join(temporaryFolder(), '.rvsweep'));
  const crashing = await useEmbeddedPostgres(options);
  expect(options.notify).toHaveBeenCalledTimes(process.getuid?.() === 0 ? 1 : 0);
  await query(crashing.url, 'CREATE TABLE kept AS SELECT 7 AS value');
  killPostgres(path.join(options.home, 'postgres'));
  await crashing.release();

  const later = await useEmbeddedPostgres(options);
  expect(await query(later.url, 'SELECT * FROM kept').finally(() => later.release())).toEqual([{ value: 7 }]);
});

test('a home that cannot be used is named, with the ways out', async () => {
  const home = path.join(temporaryFolder(), 'a-file');
  writeFileSync(home, '');
  await expect(useEmbeddedPostgres(optionsIn(path.join(home, 'inside')))).rejects.toMatchObject({
    name: 'ServiceError',
    message: expect.stringMatching(/^cannot start the embedded Postgres in .*a-file.*RVSWEEP_HOME/),
  });
});
