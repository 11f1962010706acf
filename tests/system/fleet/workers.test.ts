// What a worker must not store, and what it does with points that break its threads.
import { expect, test } from 'vitest';
import { readFleetStatus } from '../../../orchestrator/fleet/fleet-status.ts';
import { freePort, LOOPBACK } from '../../../prisma/embedded/free-port.ts';
import { fleetOf, logOf, sweepFiles, waitDuring, waitForMessage } from '../../support/fleet.ts';
import { usePostgres } from '../../support/postgres.ts';
import { CRASHING_LATENCY, HANGING_LATENCY, useRiggedInstall } from '../../support/rigged-install.ts';

const postgres = usePostgres();
const install = useRiggedInstall();
const otherInstall = useRiggedInstall('simulate.js');

test('a worker with another simulator stores nothing, and both sides say why the sweep waits', async () => {
  const store = await postgres.newStore();
  const env = { RVSWEEP_DATABASE_URL: store.url };
  const worker = fleetOf(otherInstall, env).worker();
  await waitForMessage(worker, 'joined the fleet');
  const submitted = await fleetOf(install, env).start(['submit', 'sweep.yaml']).finished;
  const why = /the sweep needs simulator \w{8} and the worker has \w{8}/;
  expect(submitted).toMatchObject({ status: 0, stderr: expect.stringMatching(why) });

  await waitForMessage(worker, 'leaving a sweep');
  const sweep = submitted.stdout.trimEnd();
  expect(logOf(worker).at(-1)).toMatchObject({ level: 'warn', sweep, msg: expect.stringMatching(why) });
  expect((await readFleetStatus(store.database)).sweeps).toMatchObject([
    { id: sweep, threads: 0, jobs: { running: 0 } },
  ]);
  expect(await store.database.result.count()).toBe(0);
});

test('a crash or a hang fails only the points at fault, and leaves no result to reuse', async () => {
  const store = await postgres.newStore();
  const sweep = `sweep: { mulLatency: [2, ${CRASHING_LATENCY}, ${HANGING_LATENCY}, 3] }\nkernels: [{ file: load.s }]`;
  const fleet = fleetOf(install, { RVSWEEP_DATABASE_URL: store.url }, { ...sweepFiles, 'sweep.yaml': sweep });
  const finished = await fleet.submit(store);
  await waitDuring(fleet.worker({ RIG_FAULTS: 'on', RVSWEEP_HANG_SECONDS: '0.2' }), finished);
  expect(await store.database.point.findMany({ orderBy: { index: 'asc' } })).toMatchObject([
    { status: 'done' },
    { status: 'failed', crashed: true, reason: expect.stringContaining('exited') },
    { status: 'failed', crashed: true, reason: 'the simulator crashed: it made no progress for 0.2 s' },
    { status: 'done' },
  ]);
  expect(await store.database.result.count()).toBe(2);
});

test('a worker that cannot reach Redis at the start gives status 3 and names it', async () => {
  const absent = `${LOOPBACK}:${await freePort()}`;
  const env = { RVSWEEP_DATABASE_URL: await postgres.newDatabase(), RVSWEEP_REDIS_URL: `redis://:secret@${absent}` };
  const { status, stderr } = await fleetOf(install, env).worker().finished;
  expect([status, stderr]).toEqual([3, `cannot reach Redis at ${absent}: connect ECONNREFUSED ${absent}\n`]);
});
