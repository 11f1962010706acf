// Faults in mid-sweep, with real processes. Each must end with exactly the rows of an undisturbed run.
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, type TestContext } from 'vitest';
import { openSession } from '../../../prisma/connection.ts';
import { useEmbeddedPostgres } from '../../../prisma/embedded/embedded-postgres.ts';
import { readWorkers } from '../../../prisma/store/read-fleet.ts';
import type { RunningCli } from '../../support/cli.ts';
import { fleetOf, logOf, rowsOf, SWEEP_POINTS, waitDuring, waitForMessage, waitUntil } from '../../support/fleet.ts';
import { killPostgres, query, startKillablePostgres, usePostgres } from '../../support/postgres.ts';
import { startRedis } from '../../support/redis.ts';
import { useRiggedInstall } from '../../support/rigged-install.ts';

const postgres = usePostgres();
const install = useRiggedInstall();

/** A test that waited for such a lock would time out. */
const ENDLESS_LOCK = { RVSWEEP_LOCK_SECONDS: '100000' };
const SHORT_LOCK = { RVSWEEP_LOCK_SECONDS: '1' };

let undisturbed: Promise<unknown> | undefined;

async function runUndisturbed() {
  const url = await postgres.newDatabase();
  expect(await fleetOf(install, { RVSWEEP_DATABASE_URL: url }).run().finished).toMatchObject({ status: 0 });
  const rows = await rowsOf(url);
  expect(rows).toMatchObject({ results: { length: SWEEP_POINTS }, batches: null });
  return rows;
}

async function expectUndisturbed(url: string) {
  expect(await rowsOf(url)).toEqual(await (undisturbed ??= runUndisturbed()));
}

async function setUp(redisFor?: TestContext) {
  const redis = redisFor && (await startRedis(redisFor));
  const store = await postgres.newStore();
  const fleet = fleetOf(install, { RVSWEEP_DATABASE_URL: store.url, RVSWEEP_REDIS_URL: redis?.url ?? '' });
  return { store, redis: redis!, fleet };
}

async function kill({ child, finished }: RunningCli) {
  child.kill('SIGKILL');
  await finished;
}

function freeze({ child }: RunningCli) {
  child.kill('SIGSTOP');
  onTestFinished(() => void child.kill('SIGCONT'));
}

async function healthOf(worker: RunningCli) {
  const response = await fetch(logOf(worker)[0].url as string);
  return { code: response.status, ...((await response.json()) as object) };
}

test('a worker is killed: the next takes its job without waiting for any lock', async () => {
  const { store, fleet } = await setUp();
  const finished = await fleet.submit(store);
  await kill(await fleet.heldWorker(ENDLESS_LOCK));
  await waitUntil(async () => (await readWorkers(store.database)).length === 0);
  await waitDuring(fleet.worker(ENDLESS_LOCK), finished);
  await expectUndisturbed(store.url);
});

test('SIGTERM hands the job back unblamed, and a worker finishes the sweep of a submitter that is killed', async (context) => {
  const { store, fleet } = await setUp(context);
  const submitter = await fleet.heldRun(ENDLESS_LOCK);
  const leaving = await fleet.heldWorker(ENDLESS_LOCK);
  leaving.child.kill('SIGTERM');
  expect(await leaving.finished).toMatchObject({ status: 0 });
  expect(logOf(leaving)).toContainEqual(expect.objectContaining({ level: 'info', msg: 'handed work back', jobs: 1 }));
  const claims = 'SELECT count(worker)::int AS claimed, sum(losses)::int AS losses FROM "Batch"';
  expect(await query(store.url, claims)).toEqual([{ claimed: 1, losses: 0 }]);

  await kill(submitter);
  await waitDuring(fleet.worker(), () => store.database.sweep.count({ where: { done: SWEEP_POINTS } }));
  await expectUndisturbed(store.url);
});

test('a worker is frozen past its lock: another does its job, and once woken it changes nothing and works on', async (context) => {
  const { store, fleet } = await setUp(context);
  const finished = await fleet.submit(store);
  const frozen = await fleet.heldWorker(SHORT_LOCK);
  freeze(frozen);
  const rescuer = fleet.worker();
  await waitDuring(rescuer, finished);
  await kill(rescuer);

  fleet.openGate();
  frozen.child.kill('SIGCONT');
  await waitForMessage(frozen, 'sweep needs no more work');
  await expectUndisturbed(store.url);
  await waitDuring(frozen, await fleet.submit(store, true));
});

test("a worker that is frozen while it holds the sweep's row does not stop the others", async () => {
  const { store, fleet } = await setUp();
  const finished = await fleet.submit(store);
  const session = await openSession(store.url);
  onTestFinished(() => session.end());
  // Cutting batches reads this table once it holds the row.
  await session.query('SET idle_in_transaction_session_timeout = 0; BEGIN; LOCK "Pace"');
  const waiters = `SELECT FROM pg_locks WHERE relation = '"Pace"'::regclass AND NOT granted`;
  const frozen = fleet.worker(SHORT_LOCK);
  await waitDuring(frozen, async () => (await query(store.url, waiters)).length);
  freeze(frozen);
  await session.query('ROLLBACK');
  await waitDuring(fleet.worker(), finished);
  await expectUndisturbed(store.url);
});

test('Redis restarts empty: its jobs are queued again from the store', async (context) => {
  const { store, redis, fleet } = await setUp(context);
  const run = await fleet.heldRun();
  await redis.stop();
  await redis.start();
  fleet.openGate();
  expect(await run.finished).toMatchObject({ status: 0 });
  await expectUndisturbed(store.url);
});

test('Redis stops for over ten seconds: a worker is unhealthy, says why without the password, and recovers', async (context) => {
  const { store, redis, fleet } = await setUp(context);
  const finished = await fleet.submit(store);
  const worker = await fleet.heldWorker({}, '--health-port', '0');
  expect(await healthOf(worker)).toEqual({ code: 200, status: 'ok' });
  await redis.stop({ save: true });
  const outage = sleep(11_000);
  fleet.openGate();
  const reason = expect.stringContaining(`cannot reach Redis at ${new URL(redis.url).host}`);
  await waitDuring(worker, async () => (await readWorkers(store.database))[0]?.trouble);
  expect(await healthOf(worker)).toEqual({ code: 503, status: 'unavailable', reason });
  await outage;
  expect(await finished()).toBe(false);

  await redis.start();
  await waitDuring(worker, finished);
  await waitDuring(worker, async () => (await healthOf(worker)).code === 200);
  await expectUndisturbed(store.url);
  expect(logOf(worker)).toContainEqual(expect.objectContaining({ level: 'warn', msg: reason }));
  for (const url of [store.url, redis.url]) expect(worker.output.stderr).not.toContain(new URL(url).password);
});

test('a Redis that goes for good gives status 3 and is named', async (context) => {
  const { redis, fleet } = await setUp(context);
  const run = await fleet.heldRun({ RVSWEEP_OUTAGE_SECONDS: '0.1', RVSWEEP_LOCK_SECONDS: '5' });
  await redis.stop();
  const { status, stderr } = await run.finished;
  expect([status, stderr.trimEnd().split('\n').at(-1)]).toEqual([3, expect.stringMatching(/^cannot reach Redis at /)]);
});

test('an external Postgres is killed and restarted: a run waits for it, and carries on', async () => {
  const server = await startKillablePostgres();
  const fleet = fleetOf(install, { RVSWEEP_DATABASE_URL: server.url });
  const run = await fleet.heldRun();
  server.kill();
  await waitForMessage(run, 'cannot reach Postgres at');
  fleet.openGate();
  await server.start();
  expect(await run.finished).toMatchObject({ status: 0 });
  await expectUndisturbed(server.url);
});

test('the embedded Postgres is killed: the run starts it again, and carries on', async () => {
  const fleet = fleetOf(install, {});
  const run = await fleet.heldRun();
  const home = path.join(fleet.cwd, '.rvsweep');
  killPostgres(path.join(home, 'postgres'));
  await waitForMessage(run, 'trying again');
  fleet.openGate();
  expect(await run.finished).toMatchObject({ status: 0 });

  const server = await useEmbeddedPostgres({ home, rootHome: fleet.cwd, notify() {} });
  await expectUndisturbed(server.url).finally(() => server.release());
});

test('one sweep is run twice at once: both end with the one set of rows', async () => {
  const { store, fleet } = await setUp();
  const runs = [await fleet.heldRun(), await fleet.heldRun()];
  fleet.openGate();
  const [first, second] = await Promise.all(runs.map(({ finished }) => finished));
  expect([first.status, second.status]).toEqual([0, 0]);
  expect(second.stdout.replace(/^Points.*/m, '')).toBe(first.stdout.replace(/^Points.*/m, ''));
  await expectUndisturbed(store.url);
});
