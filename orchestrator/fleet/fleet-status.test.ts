import { expect, onTestFinished, test } from 'vitest';
import { openSession } from '../../prisma/connection.ts';
import { digestData } from '../../prisma/digest.ts';
import { reclaimBatches, recordHeartbeat, type WorkerCondition } from '../../prisma/store/presence.ts';
import { claimBatch } from '../../prisma/store/claim-batch.ts';
import { cutBatches } from '../../prisma/store/cut-batches.ts';
import { fingerprints, madeUpPlan } from '../../tests/support/made-up-sweep.ts';
import { usePostgres } from '../../tests/support/postgres.ts';
import { batchPolicy } from '../../workers/batch-policy.ts';
import { submitSweep } from '../run/submit-sweep.ts';
import { readFleetStatus } from './fleet-status.ts';
import { formatStatus } from './format-status.ts';

const postgres = usePostgres();

const kernels = { copy: digestData('copy'), other: digestData('other') };
const LOCK_MS = 600_000;

async function setUp() {
  const { database, url } = await postgres.newStore();
  const plan = madeUpPlan({ axes: { lanes: [1, 2, 4, 8] } });
  const { id } = await submitSweep(database, plan, { fingerprints: { ...fingerprints, kernels } });
  const session = await openSession(url);
  onTestFinished(() => session.end());
  const identity = { id: 'w', host: 'box', pid: 7, threads: 2, simulator: fingerprints.simulator, kernels };
  const beat = (changes: object, condition: WorkerCondition = { rates: {} }, lockMs = LOCK_MS) =>
    recordHeartbeat(session, { ...identity, ...changes }, condition, lockMs);
  return { database, session, id, beat, work: async () => (await readFleetStatus(database)).sweeps[0] };
}

test('a sweep says why it waits, until a worker can take it', async () => {
  const { beat, work } = await setUp();
  expect((await work()).waiting).toMatch(/^no worker is running/);
  await beat({ id: 'run', sweepId: 'another' });
  expect((await work()).waiting).toMatch(/^no worker is running/);
  await beat({ id: 'old', kernels: { ...kernels, copy: digestData('changed') } });
  expect((await work()).waiting).toContain("the worker's copy kernel is not the one that the sweep needs");
  await beat({ kernels: { copy: kernels.copy } }, { rates: {}, trouble: 'cannot reach Redis' });
  expect((await work()).waiting).toBe('worker w on box cannot work: cannot reach Redis');
  await beat({});
  expect(await work()).toMatchObject({ waiting: undefined, threads: 2 });
});

test("a sweep's rate is the sum of its workers', and gives the time left", async () => {
  const { database, id, beat } = await setUp();
  await beat({ id: 'a' }, { rates: { [id]: 0.25, another: 1 } });
  await beat({ id: 'b' }, { rates: { [id]: 0.25 } });
  const [batch] = await cutBatches(database, id, batchPolicy(2));
  await claimBatch(database, batch, 'a');
  const simulator = fingerprints.simulator.slice(0, 8);
  expect(formatStatus(await readFleetStatus(database)).map((line) => line.replace(/ +/g, ' '))).toEqual([
    'Sweep Name State Points Failed Jobs Queued Points/s Left',
    expect.stringMatching(new RegExp(`^${id} made-up running 0 of 4 0 1 \\d 0.5 8 s$`)),
    '',
    'Worker Host Process Threads Jobs Points/s Simulator',
    `a box 7 2 1 1.25 ${simulator}`,
    `b box 7 2 0 0.25 ${simulator}`,
    '2 workers, 4 threads',
  ]);
});

test("an expired worker's batch gets a new id and a loss, and a live worker's is left alone", async () => {
  const { database, session, id, beat } = await setUp();
  await beat({ id: 'live' });
  await beat({ id: 'expired' }, { rates: {} }, -1);
  const [kept, lost] = await cutBatches(database, id, batchPolicy(2));
  await Promise.all([claimBatch(database, kept, 'live'), claimBatch(database, lost, 'expired')]);
  expect(await reclaimBatches(session, 'another')).toBe(1);
  expect(await database.batch.findUnique({ where: { id: kept } })).toMatchObject({ worker: 'live', losses: 0 });
  expect(await claimBatch(database, lost, 'late')).toBeUndefined();
  expect(await database.batch.findMany({ where: { losses: 1 } })).toMatchObject([{ worker: null }]);
  expect(await database.worker.findMany()).toMatchObject([{ id: 'live' }]);
});
