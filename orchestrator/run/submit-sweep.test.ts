import { expect, test, vi } from 'vitest';
import { digestData } from '../../prisma/digest.ts';
import { claimBatch } from '../../prisma/store/claim-batch.ts';
import { cutBatches } from '../../prisma/store/cut-batches.ts';
import { finishBatch } from '../../prisma/store/finish-batch.ts';
import { listSweeps, readCounts } from '../../prisma/store/read-sweeps.ts';
import {
  doneIn,
  faultWith,
  fingerprints,
  madeUpPlan,
  type Oracle,
  runMadeUp,
} from '../../tests/support/made-up-sweep.ts';
import { usePostgres } from '../../tests/support/postgres.ts';
import { batchPolicy } from '../../workers/batch-policy.ts';
import { submitSweep } from './submit-sweep.ts';
import { findSweep } from './sweep.ts';

const postgres = usePostgres();

const plan = madeUpPlan({ axes: { lanes: [1, 2, 4] } });
const byLanes: Oracle = ({ lanes }) => 1200 / lanes;

test('the same points under the same name are the same sweep, and are not simulated again', async () => {
  const { database } = await postgres.newStore();
  const first = await runMadeUp(database, plan, byLanes);
  const oracle = vi.fn(byLanes);
  const second = await runMadeUp(database, { ...plan, source: '# a new comment' }, oracle);
  expect(first.counts).toMatchObject({ total: 3, done: 3, reused: 0 });
  expect(second).toMatchObject({
    id: first.id,
    counts: { done: 3, reused: 3 },
    definition: { source: '# a new comment' },
  });
  expect(oracle).not.toHaveBeenCalled();
});

test('another sweep reuses the results of the machines that it shares, however it spells them', async () => {
  const { database } = await postgres.newStore();
  const first = await runMadeUp(database, madeUpPlan({ axes: { dualIssue: [false, true] } }), byLanes);
  const second = await runMadeUp(database, madeUpPlan({ axes: { issueWidth: [2], lanes: [2, 4] } }), byLanes);
  expect(second.id).not.toBe(first.id);
  expect(second.counts).toMatchObject({ done: 2, reused: 1 });
});

test.for([
  ['simulator', { ...fingerprints, simulator: digestData('changed') }],
  ['program', { ...fingerprints, workload: (workload: unknown) => digestData([workload, 'changed']) }],
] as const)('a changed %s makes a new sweep that reuses nothing', async ([, changed]) => {
  const { database } = await postgres.newStore();
  const first = await runMadeUp(database, plan, byLanes);
  const second = await runMadeUp(database, plan, byLanes, { fingerprints: changed });
  expect(second.id).not.toBe(first.id);
  expect(second.counts).toMatchObject({ done: 3, reused: 0 });
});

test('a fresh sweep is a new one that reuses nothing, even when it is resumed', async () => {
  const { database } = await postgres.newStore();
  const first = await runMadeUp(database, plan, byLanes);
  const fresh = await submitSweep(database, plan, { fingerprints, fresh: true });
  expect(fresh.id).not.toBe(first.id);
  expect(await runMadeUp(database, plan, byLanes)).toMatchObject({ id: fresh.id, counts: { done: 3, reused: 0 } });
});

test('a fault is reused, but a crash is tried again', async () => {
  const { database } = await postgres.newStore();
  const outcomes = { 1: doneIn(5), 2: faultWith('a trap'), 4: { status: 'crashed', reason: 'no memory' } } as const;
  const first = await runMadeUp(database, plan, ({ lanes }) => outcomes[lanes as 1 | 2 | 4]);
  expect(first.counts).toMatchObject({ done: 1, failed: 2, pending: 0 });

  const other = await submitSweep(database, { ...plan, name: 'other' }, { fingerprints });
  expect(other.counts).toMatchObject({ done: 1, failed: 1, pending: 1 });
  const again = await runMadeUp(database, plan, byLanes);
  expect(again).toMatchObject({ id: first.id, counts: { done: 2, reused: 1, failed: 1, pending: 0 } });
});

test('a sweep that breaks off while it is written leaves no trace', async () => {
  const { database } = await postgres.newStore();
  const wide = madeUpPlan({ axes: { btbEntries: Array.from({ length: 6000 }, (_, value) => value) } });
  let passes = 0;
  function* designs() {
    const writing = ++passes === 2;
    yield* wide.designs();
    if (writing) throw new Error('broken off');
  }
  await expect(submitSweep(database, { ...wide, designs }, { fingerprints })).rejects.toThrow('broken off');
  expect([await listSweeps(database), await database.point.count()]).toEqual([[], 0]);
});

test('one sweep submitted twice at once is stored once', async () => {
  const { database } = await postgres.newStore();
  const [left, right] = await Promise.all([1, 2].map(() => submitSweep(database, plan, { fingerprints })));
  expect(left.id).toBe(right.id);
  expect(await database.point.count()).toBe(3);
});

test('resuming voids earlier batches, and a late or repeated outcome is counted once', async () => {
  const { database } = await postgres.newStore();
  const { id } = await submitSweep(database, plan, { fingerprints });
  const [batchId] = await cutBatches(database, id, batchPolicy(1));
  const batch = (await claimBatch(database, batchId, 'worker'))!;
  await submitSweep(database, plan, { fingerprints });
  expect(await claimBatch(database, batchId, 'worker')).toBeUndefined();

  const outcome = { outcomes: batch.points.map(() => doneIn(5)), milliseconds: 1 };
  await Promise.all([1, 2].map(() => finishBatch(database, batch, outcome)));
  expect(await readCounts(database, id)).toMatchObject({ done: 3, pending: 0 });
});

test('a sweep is found by id, name or the start of its id, and the latest by default', async () => {
  const { database } = await postgres.newStore();
  const idOf = async (reference?: string) => (await findSweep(database, reference)).id;
  await expect(idOf()).rejects.toThrow('the store has no sweeps yet');
  const name = `x'); DROP TABLE "Sweep"; --\0%`;
  const named = await runMadeUp(database, { ...plan, name }, byLanes);
  const older = await runMadeUp(database, plan, byLanes);
  const newer = await runMadeUp(database, plan, byLanes, { fresh: true });

  const found = await Promise.all([older.id, older.id.slice(0, 8), 'made-up', name, undefined].map(idOf));
  expect(found).toEqual([older.id, older.id, newer.id, named.id, newer.id]);
  await expect(idOf('made-op')).rejects.toThrow('unknown sweep "made-op"; did you mean "made-up"?');
});
