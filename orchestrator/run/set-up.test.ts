import path from 'node:path';
import { expect, test } from 'vitest';
import { describeService } from '../../prisma/service-error.ts';
import { readSetUp } from './set-up.ts';

test("an empty variable is unset, and another program's DATABASE_URL is ignored", () => {
  const setUp = readSetUp({ DATABASE_URL: 'postgresql://theirs/db', RVSWEEP_REDIS_URL: '', RVSWEEP_HOME: '' });
  expect(setUp).toMatchObject({ databaseUrl: undefined, redisUrl: undefined, home: path.resolve('.rvsweep') });
});

test.for([
  'postgres://me:secret@db:5433/work',
  'postgresql://me:se@cret@db:5433/work',
  'postgres://db:5433/work?password=secret@1',
])('%s is named without its password', (url) => {
  expect(describeService('Postgres', readSetUp({ RVSWEEP_DATABASE_URL: url }).databaseUrl!)).toBe(
    'Postgres at db:5433/work',
  );
});

test.for([
  'secret',
  'mysql://me:secret@db',
  'postgres://me:secret#1@db',
  'postgres://me:12/secret@db',
  'postgres://me:1@2/secret=@db',
])('%s is refused without being repeated', (url) => {
  expect(() => readSetUp({ RVSWEEP_DATABASE_URL: url })).toThrow(/^RVSWEEP_DATABASE_URL must be a URL(?!.*secret)/);
});
