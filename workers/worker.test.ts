import { Redis } from 'ioredis';
import { expect, onTestFinished, test, vi } from 'vitest';
import { submitSweep } from '../orchestrator/run/submit-sweep.ts';
import type { Store } from '../prisma/open-store.ts';
import { readCounts } from '../prisma/store/read-sweeps.ts';
import { fingerprints, madeUpPlan, madeUpSimulator } from '../tests/support/made-up-sweep.ts';
import { query, usePostgres } from '../tests/support/postgres.ts';
import { startRedis } from '../tests/support/redis.ts';
import type { QueueBackend } from './queue/backend.ts';
import { postgresBackend } from './queue/postgres-backend.ts';
import { connectRedisBackend } from './queue/redis-backend.ts';
import type { SimulationTask, Simulator } from './simulator.ts';
import { workOnSweep } from './work-on-sweep.ts';

const postgres = usePostgres();

const POINTS = 600;
const plan = madeUpPlan({
  axes: { vlen: [128, 256, 512], btbEntries: Array.from({ length: POINTS / 3 }, (_, entries) => entries) },
});
const quick = madeUpSimulator(() => 1);

async function redisBackend(url: string) {
  const backend = await connectRedisBackend(url);
  onTestFinished(() => backend.close());
  return backend;
}

async function workOn({ database }: Store, backend: QueueBackend, ...simulators: Simulator[]) {
  const sweep = await submitSweep(database, plan, { fingerprints });
  await Promise.all(
    simulators.map((simulator) => workOnSweep({ database, backend, simulator, onProgress() {} }, sweep)),
  );
  return readCounts(database, sweep.id);
}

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
  const counts = await workOn(
    store,
    postgresBackend(store.url, store.service),
    { threads: 1, simulate },
    { threads: 1, simulate },
  );
  const batches = simulate.mock.calls.map(([{ machines }]) => machines);
  expect(counts).toMatchObject({ done: POINTS, pending: 0 });
  expect(batches.flat()).toHaveLength(POINTS);
  expect(batches.length).toBeLessThan(POINTS / 10);
  expect(batches.filter((machines) => machines.some(({ vlen }) => vlen !== machines[0].vlen))).toEqual([]);
  expect(await query(store.url, 'SELECT * FROM "Batch"')).toEqual([]);
});

test('a queue that cannot be set up on Postgres is reported', async () => {
  const store = await postgres.newStore();
  const absent = Object.assign(new URL(store.url), { pathname: 'absent' }).href;
  await expect(workOn(store, postgresBackend(absent, 'the queue'), quick)).rejects.toThrow(
    'cannot reach the queue: database "absent" does not exist',
  );
});

test('jobs that Redis loses are queued again from the store, and a finished sweep leaves nothing there', async (context) => {
  const { url } = await startRedis(context);
  const redis = new Redis(url);
  onTestFinished(() => redis.disconnect());
  const held = heldSimulator();
  const working = workOn(await postgres.newStore(), await redisBackend(url), held);
  await vi.waitUntil(() => held.simulate.mock.calls.length > 0, { timeout: 60_000 });
  await redis.flushall();
  held.letGo();
  expect(await working).toMatchObject({ done: POINTS, pending: 0 });
  expect(await redis.keys('*')).toEqual([]);
});

test('a Redis that goes for good is named, without its password', async (context) => {
  const redis = await startRedis(context);
  const held = heldSimulator();
  const working = workOn(await postgres.newStore(), await redisBackend(redis.url), held);
  await vi.waitUntil(() => held.simulate.mock.calls.length > 0, { timeout: 60_000 });
  await redis.stop();
  await expect(working).rejects.toMatchObject({
    name: 'ServiceError',
    message: expect.stringContaining(`cannot reach Redis at ${new URL(redis.url).host}: `),
  });
});
