import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import type { Database } from '../../prisma/open-store.ts';
import { madeUpPoint, madeUpSnapshot } from '../../tests/support/made-up-nightly.ts';
import { usePostgres } from '../../tests/support/postgres.ts';
import { type RecordOptions, recordRun } from './record-run.ts';

const postgres = usePostgres();

function record(database: Database, outcome: number | string | undefined, options?: Partial<RecordOptions>) {
  const snapshot = madeUpSnapshot(outcome === undefined ? [] : [madeUpPoint(outcome)]);
  return recordRun(database, { snapshot, skipped: [] }, { suite: 'a\0', sweep: 's', threshold: 0, ...options });
}

test('a slower, failed or vanished point fails night after night, until it is accepted', async () => {
  const { database } = await postgres.newStore();
  expect(await record(database, 100)).toMatchObject({ status: 'passed', accepted: true });
  for (const outcome of [101, 'wrong answer', undefined]) {
    const statuses = [];
    for (const accept of [false, false, true, false])
      statuses.push((await record(database, outcome, { accept }))?.status);
    expect(statuses).toEqual(['failed', 'failed', 'passed', 'passed']);
  }
});

test('neither a tolerated nor an improved run moves the accepted numbers', async () => {
  const { database } = await postgres.newStore();
  const verdicts = [];
  for (const cycles of [100, 102, 90, 100, 104]) {
    verdicts.push((await record(database, cycles, { threshold: 2 }))?.points[0].verdict);
  }
  expect(verdicts).toEqual(['new', 'tolerated', 'improved', 'unchanged', 'regressed']);
});

test('a first run does not excuse its own failures, and each suite has its own first run', async () => {
  const { database } = await postgres.newStore();
  expect(await record(database, 'wrong answer')).toMatchObject({ status: 'failed', accepted: true });
  expect(await record(database, 'wrong answer')).toMatchObject({ status: 'failed', accepted: false });
  expect(await record(database, 5, { suite: 'b' })).toMatchObject({ status: 'passed', accepted: true });
});

test('of runs that end together, one is the first, and one stands for each night', async () => {
  const { database } = await postgres.newStore();
  const nights = [randomUUID(), randomUUID()];
  const reports = await Promise.all([...nights, ...nights].map((night) => record(database, 100, { night })));
  expect(reports.map((report) => String(report?.accepted)).sort()).toEqual(['false', 'true', 'undefined', 'undefined']);
});

test("a baseline file neither reads nor changes the store's accepted run", async () => {
  const { database } = await postgres.newStore();
  await record(database, 100);
  const written: unknown[] = [];
  const baseline = { path: 'f.json', write: (snapshot: unknown) => written.push(snapshot) };
  expect(await record(database, 200, { baseline })).toMatchObject({ status: 'passed', accepted: true });
  expect(written).toEqual([madeUpSnapshot([madeUpPoint(200)])]);
  expect((await record(database, 200))?.points).toMatchObject([{ verdict: 'regressed', acceptedCycles: 100 }]);
});
