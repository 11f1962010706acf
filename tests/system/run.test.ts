// `run` and `export` as users meet them, in each set-up, against servers that these tests start.
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openSession } from '../../prisma/connection.ts';
import { freePort, LOOPBACK } from '../../prisma/embedded/free-port.ts';
import { type CliOptions, runCli, type RunningCli, startCli } from '../support/cli.ts';
import { waitDuring, waitForMessage } from '../support/fleet.ts';
import { type Files, temporaryFolder } from '../support/folder.ts';
import { query, startPostgres, usePostgres } from '../support/postgres.ts';
import { startRedis } from '../support/redis.ts';

const postgres = usePostgres();

const programs = {
  // Prints "a", NUL and "b", uses a load's result at once, and exits with 7.
  'print.s': `
    .globl _start
_start:
    li a0, 1
    la a1, text
    li a2, 3
    li a7, 64
    ecall
    lbu a0, 1(a1)
    addi a0, a0, 7
    li a7, 93
    ecall
    .data
text: .byte 97, 0, 98
`,
  'fault.s': '.globl _start\n_start:\n  nop\n  .word 0\n',
  'spin.s': '.globl _start\n_start:\n  j _start\n',
};

function project(files: Files, env: Record<string, string> = {}) {
  const cwd = temporaryFolder({ ...programs, ...files });
  // Under root the server runs as another user, and this keeps its data inside the folder.
  chmodSync(cwd, 0o755);
  return { cwd, env: { RVSWEEP_ROOT_HOME: cwd, ...env } };
}

async function runJson(options: CliOptions, ...args: string[]) {
  const { status, stdout, stderr } = await runCli(['run', 'sweep.yaml', '--json', ...args], options);
  expect(stdout, stderr).toMatch(/^\{/);
  return { status, stderr, ...JSON.parse(stdout) };
}

const waitForWork = (run: RunningCli) => waitForMessage(run, 'to simulate');

const serverRuns = ({ cwd }: { cwd: string }) => existsSync(path.join(cwd, '.rvsweep/postgres/data/postmaster.pid'));

test('with nothing set up, a sweep runs, a second run simulates nothing, and the results can be exported', async () => {
  const sweep = `
name: first
sweep: { vlen: [128, 256], lanes: [2, 8] }
kernels: [{ name: gemm, with: { n: 8 } }]`;
  const options = project({ 'sweep.yaml': sweep });
  const first = await runJson(options);
  expect(first).toMatchObject({ status: 0, name: 'first' });
  expect(first.counts).toEqual({ total: 8, simulated: 6, reused: 0, skipped: 2, failed: 0 });
  expect(first.stderr).toContain('simulated 6 of 6 (100%)\n');
  const [scalar, rvv, skipped] = first.points;
  expect(scalar).toMatchObject({
    kernel: 'gemm',
    variant: 'scalar',
    with: { n: 8 },
    status: 'done',
    speedup: 1,
    verified: true,
  });
  expect(rvv).toMatchObject({ parameters: { vlen: 128, lanes: 2 }, speedup: scalar.cycles / rvv.cycles });
  expect(skipped).toMatchObject({ status: 'skipped', reason: expect.stringContaining('wider than vlen') });

  const second = await runCli(['run', 'sweep.yaml'], options);
  expect(second.stdout).toContain(`Sweep     first (${first.id})\nPoints    8: 0 simulated, 6 reused, 2 skipped\n`);

  expect(await runCli(['export', 'first', '--output', 'out.json'], options)).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(JSON.parse(readFileSync(path.join(options.cwd, 'out.json'), 'utf8')).points).toEqual(first.points);
  const csv = await runCli(['export', '--format', 'csv'], options);
  expect(csv.stdout.split('\n')[1]).toContain(`gemm,scalar,8,128,2,done,1,${scalar.cycles},`);
  expect(serverRuns(options)).toBe(false);
});

test('on an external Postgres, a fault fails its own points alone, and --fresh simulates anew', async () => {
  const sweep = 'sweep: { loadLatency: [2, 5] }\nkernels: [{ file: print.s }, { file: fault.s }]';
  const options = project({ 'sweep.yaml': sweep }, { RVSWEEP_DATABASE_URL: await postgres.newDatabase() });
  const first = await runJson(options, '--threads', '2');
  expect(first).toMatchObject({ status: 1, counts: { total: 4, simulated: 2, reused: 0, skipped: 0, failed: 2 } });
  const [quick, faulty, slow] = first.points;
  expect(quick).toMatchObject({ status: 'done', exitCode: 7, stdout: 'a\0b' });
  expect(slow.cycles).toBeGreaterThan(quick.cycles);
  expect(faulty).toMatchObject({ status: 'failed', reason: expect.stringContaining('fault.s:4') });

  const fresh = await runJson(options, '--fresh');
  expect([fresh.counts, fresh.points]).toEqual([first.counts, first.points]);
  expect(existsSync(path.join(options.cwd, '.rvsweep'))).toBe(false);
});

/** Lets a run store its first batch and holds back the others, so that it is caught in mid-sweep at any speed. */
async function holdAfterFirstBatch(url: string) {
  const session = await openSession(url);
  onTestFinished(() => session.end());
  await session.query(`
    SELECT pg_advisory_lock(7);
    CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock(7); RETURN NEW; END';
    CREATE TRIGGER hold BEFORE UPDATE ON "Sweep" FOR EACH ROW WHEN (NEW.done > OLD.done AND OLD.done > 0)
    EXECUTE FUNCTION hold()`);
  const waiters = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'
                   AND query LIKE '%UPDATE "Sweep"%'`;
  return {
    reached: async () => (await query(url, waiters)).length > 0,
    release: () => session.query('SELECT pg_advisory_unlock(7)'),
  };
}

test.for(['Postgres', 'Redis'])(
  'with the queue on %s, a killed run resumes and ends with every point',
  async (queue, context) => {
    const redis = queue === 'Redis' ? await startRedis(context) : undefined;
    const { url } = await postgres.newStore();
    const sweep =
      'sweep: { vlen: { from: 128, to: 16384, times: 2 }, loadLatency: [2, 3, 4] }\nkernels: [{ file: print.s }]';
    const options = project(
      { 'sweep.yaml': sweep },
      { RVSWEEP_DATABASE_URL: url, RVSWEEP_REDIS_URL: redis?.url ?? '' },
    );
    const hold = await holdAfterFirstBatch(url);
    const killed = startCli(['run', 'sweep.yaml', '--threads', '1'], options);
    await waitDuring(killed, hold.reached);
    killed.child.kill('SIGKILL');
    await killed.finished;
    await hold.release();

    const { status, counts, points } = await runJson(options);
    expect([status, counts.simulated + counts.reused]).toEqual([0, 24]);
    expect(Math.min(counts.simulated, counts.reused)).toBeGreaterThan(0);
    // Each further cycle of latency delays the one load's user by a cycle, whatever the vlen.
    const extra = points.map(({ cycles }: { cycles: number }) => cycles - points[0].cycles);
    expect(extra).toEqual(Array.from({ length: 24 }, (_, index) => index % 3));
    expect(await query(url, `SELECT FROM pg_namespace WHERE nspname = 'bullmq'`)).toHaveLength(redis ? 0 : 1);
  },
);

test('Ctrl-C stops the threads and the embedded server, and the next sweep does not inherit the jobs', async () => {
  const spin = 'sweep: { vlen: [128, 256, 512] }\nkernels: [{ file: spin.s }]';
  const options = project({ 'spin.yaml': spin, 'sweep.yaml': 'kernels: [{ file: print.s }]' });
  const spinning = startCli(['run', 'spin.yaml', '--threads', '1'], options);
  await waitForWork(spinning);
  spinning.child.kill('SIGINT');
  expect(await spinning.finished).toMatchObject({
    status: 130,
    stderr: expect.stringMatching(/same command to resume\n$/),
  });
  expect(serverRuns(options)).toBe(false);

  expect(await runJson(options, '--threads', '1')).toMatchObject({ status: 0, counts: { simulated: 1 } });
});

test('a Postgres that goes for good in mid-sweep gives status 3', async () => {
  const server = await startPostgres();
  const options = project(
    { 'spin.yaml': 'kernels: [{ file: spin.s }]' },
    { RVSWEEP_DATABASE_URL: server.url, RVSWEEP_OUTAGE_SECONDS: '1', RVSWEEP_LOCK_SECONDS: '2' },
  );
  const spinning = startCli(['run', 'spin.yaml'], options);
  await waitForWork(spinning).finally(() => server.release());
  expect(await spinning.finished).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('cannot reach Postgres at'),
  });
});

test('a server that is absent or refuses the password gives status 3 and is named, without the password', async (context) => {
  const absent = `${LOOPBACK}:${await freePort()}`;
  const redis = new URL((await startRedis(context)).url).host;
  const database = await postgres.newDatabase();
  const cases = [
    [
      { RVSWEEP_DATABASE_URL: `postgresql://me:secret@${absent}/work` },
      `Postgres at ${absent}/work: connect ECONNREFUSED`,
    ],
    [{ RVSWEEP_DATABASE_URL: database, RVSWEEP_REDIS_URL: `redis://:secret@${redis}` }, `Redis at ${redis}: WRONGPASS`],
  ] as const;
  for (const [env, cause] of cases) {
    const { status, stderr } = await runCli(['run', 'sweep.yaml'], project({ 'sweep.yaml': 'kernels: gemm' }, env));
    expect([status, stderr]).toEqual([3, expect.stringContaining(`cannot reach ${cause}`)]);
    expect(stderr).not.toContain('secret');
  }
});

test.for([
  [['run', 'sweep.yaml'], 'sweep.yaml:1:'],
  [['run', 'sweep.yaml', '--threads', '0'], 'from 1 to 1024'],
  [['export'], 'there is no store in'],
] as const)('%j is refused with status 2, and no store is made', async ([args, cause]) => {
  const options = project({ 'sweep.yaml': 'kernels: [gem]' });
  expect(await runCli(args, options)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(existsSync(path.join(options.cwd, '.rvsweep'))).toBe(false);
});
