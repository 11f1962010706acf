import { expect, test } from 'vitest';
import { query, usePostgres } from '../tests/support/postgres.ts';
import { schemaDiff } from '../tests/support/schema-diff.ts';
import { openStore } from './open-store.ts';

const postgres = usePostgres();

const tablesOf = (url: string) => query(url, `SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1`);

test('the migrations give exactly schema.prisma, also when several processes apply them at once', async () => {
  const url = await postgres.newDatabase();
  const stores = await Promise.all([1, 2, 3].map(() => openStore(url, 'the store')));
  await Promise.all(stores.map((store) => store.close()));
  expect(await schemaDiff(url)).toBe('');

  await query(url, 'ALTER TABLE "Point" DROP COLUMN reason');
  expect(await schemaDiff(url)).toContain('ADD COLUMN     "reason"');
});

test('a store written by a newer release is refused untouched', async () => {
  const { url } = await postgres.newStore();
  await query(
    url,
    `DROP TABLE "Pace"; UPDATE _prisma_migrations SET migration_name = '9999_later', checksum = 'other'`,
  );
  const before = await tablesOf(url);
  await expect(openStore(url, 'the store')).rejects.toMatchObject({
    name: 'ServiceError',
    message: expect.stringMatching(/^cannot use the store: it was written by a newer release.*9999_later/),
  });
  expect(await tablesOf(url)).toEqual(before);
});

test("a database with another program's table of the same name is refused untouched", async () => {
  const url = await postgres.newDatabase();
  await query(url, 'CREATE TABLE "Result" (theirs int)');
  await expect(openStore(url, 'the store')).rejects.toThrow('cannot use the store: relation "Result" already exists');
  expect(await tablesOf(url)).toEqual([{ tablename: 'Result' }]);
});
