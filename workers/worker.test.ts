import { Redis } from 'ioredis';
import { expect, onTestFinished, test, vi } from 'vitest';
import { submitSweep } from '../orchestrator/run/submit-sweep.ts';
import type { Store } from '../prisma/open-store.ts';
import { cancelSweep } from '../prisma/store/cancel-sweep.ts';
import { readCounts } from '../prisma/store/read-sweeps.ts';
import { fingerprints, madeUpPlan, madeUpSimulator } from '../tests/support/made-up-sweep.ts';
import { query, usePostgres } from '../tests/support/postgres.ts';
import { startRedis } from '../tests/support/redis.ts';
import { silentLog } from './log.ts';
import { machinesOf, type SimulationTask, type Simulator } from './simulator.ts';
import { DEFAULT_TIMINGS } from './timings.ts';
import { Worker } from './worker.ts';

const postgres = usePostgres();

const POINTS = 600;
const plan = madeUpPlan({
  axes: { vlen: [128, 256, 512], btbEntries: Array.from({ length: POINTS / 3 }, (_, entries) => entries) },
});
const quick = madeUpSimulator(() => 1);

const common = { build: fingerprints, log: silentLog, timings: DEFAULT_TIMINGS };

async function workOn(store: Store, redisUrl: string | undefined, ...simulators: Simulator[]) {
  const { id } = await submitSweep(store.database, plan, { fingerprints });
  const only = { sweepId: id, onProgress() {} };
  await Promise.all(simulators.map((simulator) => new Worker({ ...common, store, redisUrl, simulator, only }).work()));
  return readCounts(store.database, id);
}

/** Starts a worker that takes whatever is queued, until the running test ends. */
function joinFleet(store: Store, simulator: Simulator) {
  const stop = new AbortController();
  const working = new Worker({ ...common, store, simulator }).work(stop.signal);
  onTestFinished(() => (stop.abort(), working));
}

const waitUntil = (condition: () => boolean | Promise<boolean>) => vi.waitUntil(condition, { timeout: 60_000 });

const finished = ({ database }: Store, id: string) =>
  waitUntil(async () => (await readCounts(database, id)).pending === 0);

/** A simulator that answers nothing until it is let go. */
function heldSimulator() {
  let letGo = () => {};
  const released = new Promise<void>((resolve) => (letGo = resolve));
  const simulate = vi.fn((task: SimulationTask) => released.then(() => quick.simulate(task)));
  return { threads: 1, simulate, letGo };
}

test('two workers share a sweep: each point is simulated once, beside others of its execution', async () => {
  const store = await postgres.newStore();
  const simulate = vi.fn((task: SimulationTask) => quick.simulate(task));
  const counts = await workOn(store, undefined, { threads: 1, simulate }, { threads: 1, simulate });
  const batches = simulate.mock.calls.map(([task]) => machinesOf(task));
  expect(counts).toMatchObject({ done: POINTS, pending: 0 });
  expect(batches.flat()).toHaveLength(POINTS);
  expect(batches.length).toBeLessThan(POINTS / 10);
  expect(batches.filter((machines) => machines.some(({ vlen }) => vlen !== machines[0].vlen))).toEqual([]);
  expect(await query(store.url, 'SELECT * FROM "Batch"')).toEqual([]);
});

test('a thread is handed its next job while it runs one of many points', async () => {
  const store = await postgres.newStore();
  const axes = { btbEntries: Array.from({ length: 1500 }, (_, entries) => entries) };
  const { id } = await submitSweep(store.database, madeUpPlan({ axes }), { fingerprints });
  const held = heldSimulator();
  // The first job is small, and shows that points are quick.
  joinFleet(store, { threads: 1, simulate: (task) => (task.designs.length < 200 ? quick : held).simulate(task) });
  await waitUntil(() => held.simulate.mock.calls.length === 2);
  expect(
    await query(store.url, 'SELECT FROM "Batch" WHERE worker IS NOT NULL AND cardinality(points) >= 200'),
  ).toHaveLength(2);
  held.letGo();
  await finished(store, id);
});

test('jobs that Redis loses are queued again from the store, and a finished sweep leaves nothing there', async (context) => {
  const { url } = await startRedis(context);
  const redis = new Redis(url);
  onTestFinished(() => redis.disconnect());
  const held = heldSimulator();
  const working = workOn(await postgres.newStore(), url, held);
  await waitUntil(() => held.simulate.mock.calls.length > 0);
  await redis.flushall();
  held.letGo();
  expect(await working).toMatchObject({ done: POINTS, pending: 0 });
  expect(await redis.keys('*')).toEqual([]);
});

test('a small sweep takes the next free thread, however much of a large one is left', async () => {
  const store = await postgres.newStore();
  const large = await submitSweep(store.database, plan, { fingerprints });
  const held = heldSimulator();
  joinFleet(store, held);
  await waitUntil(() => held.simulate.mock.calls.length > 0);
  await submitSweep(store.database, madeUpPlan({ axes: { lanes: [8] } }), { fingerprints });
  held.letGo();
  await finished(store, large.id);
  // The worker may have chosen its second job before it saw the small sweep.
  expect([1, 2]).toContain(held.simulate.mock.calls.findIndex(([task]) => machinesOf(task)[0].lanes === 8));
});

test('cancelling stops the job in hand, and submitting again resumes', async () => {
  const store = await postgres.newStore();
  const { id } = await submitSweep(store.database, plan, { fingerprints });
  const simulate = vi.fn<Simulator['simulate']>((task) => quick.simulate(task));
  simulate.mockImplementationOnce((_, signal) => new Promise((_, reject) => signal!.addEventListener('abort', reject)));
  joinFleet(store, { threads: 1, simulate });
  await waitUntil(() => simulate.mock.calls.length > 0);
  expect(await cancelSweep(store.database, id)).toBe(true);
  await waitUntil(() => simulate.mock.calls[0][1]!.aborted);
  expect(await readCounts(store.database, id)).toMatchObject({ pending: POINTS });

  await submitSweep(store.database, plan, { fingerprints });
  await finished(store, id);
  expect(await cancelSweep(store.database, id)).toBe(false);
});

test('a batch that workers keep dying with is split, and only the point at fault fails', async () => {
  const store = await postgres.newStore();
  const { id } = await submitSweep(store.database, madeUpPlan({ axes: { lanes: [1, 2, 4] } }), { fingerprints });
  // An error that escapes the simulator loses the batch, as the death of its worker does.
  const simulate = vi.fn(async (task: SimulationTask) => {
    if (machinesOf(task).some(({ lanes }) => lanes === 2)) throw new Error('lost');
    return quick.simulate(task);
  });
  const timings = { ...DEFAULT_TIMINGS, lockMs: 1000 };
  const only = { sweepId: id, onProgress() {} };
  await new Worker({ ...common, store, simulator: { threads: 1, simulate }, timings, only }).work();
  expect(await store.database.point.findMany({ orderBy: { index: 'asc' } })).toMatchObject([
    { status: 'done' },
    { status: 'failed', crashed: true, reason: expect.stringMatching(/^5 workers were lost/) },
    { status: 'done' },
  ]);
  // Three tries whole, one for each sound point, and two more for the one at fault.
  expect(simulate.mock.calls.map(([{ designs }]) => designs.length)).toEqual([3, 3, 3, 1, 1, 1, 1]);
});
