// One and two worker processes of one thread on each queue, and what each job costs the servers.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { packageRoot } from '../../../orchestrator/package-root.ts';
import { loadPlan } from '../../../orchestrator/plan/load-plan.ts';
import { submitSweep } from '../../../orchestrator/run/submit-sweep.ts';
import { useEmbeddedPostgres } from '../../../prisma/embedded/embedded-postgres.ts';
import { openStore, type Store } from '../../../prisma/open-store.ts';
import { cancelSweep } from '../../../prisma/store/cancel-sweep.ts';
import { readFingerprints } from '../../../workers/fingerprints.ts';
import { launchRedis } from '../../support/redis-server.ts';
import type { Figure } from '../benchmark.ts';
import { neededTool } from '../needed-tool.ts';
import { type Load, postgresLoad, redisLoad } from '../server-load.ts';
import { cliScript, environmentFor } from '../time-command.ts';

/** Jobs are small and code is cold at first, so each worker's first few are left out. */
const WARM_UP_JOBS = 6;
const MEASURED_JOBS = 12;

/** More than two workers finish in the jobs that are measured. */
const SWEEP = `
sweep:
  loadLatency: { from: 1, to: 50, step: 1 }
  vectorLoadLatency: { from: 1, to: 50, step: 1 }
  lanes: [1, 2, 4, 8]
  vectorMulLatency: [1, 2, 3, 4]
kernels: [{ name: gemm, variants: [rvv], with: { n: 96 } }]`;

interface FinishedJob {
  readonly points: number;
  readonly time: string;
}

function startWorker(folder: string, env: NodeJS.ProcessEnv) {
  const child = spawn(process.execPath, [cliScript, 'worker', '--threads', '1', '--verbose'], {
    env: { ...environmentFor(folder), ...env },
  });
  const closed = once(child, 'close');
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  return {
    jobs(): FinishedJob[] {
      if (child.exitCode) throw new Error(`a worker ended with status ${child.exitCode}:\n${log}`);
      return (log.match(/^.*"finished a job".*\n/gm) ?? []).map((line) => JSON.parse(line));
    },
    stop: () => (child.kill(), closed),
  };
}

async function measureFleet(folder: string, { url, database }: Store, count: number, redisUrl?: string) {
  const fingerprints = readFingerprints(path.join(packageRoot, 'dist/core-sim'));
  const plan = await loadPlan(path.join(folder, 'sweep.yaml'));
  const { id } = await submitSweep(database, plan, { fingerprints, fresh: true });
  const env = { RVSWEEP_DATABASE_URL: url, RVSWEEP_REDIS_URL: redisUrl };
  const workers = Array.from({ length: count }, () => startWorker(folder, env));
  async function totalsAfter(jobsEach: number) {
    while (workers.some((worker) => worker.jobs().length < jobsEach)) await sleep(20);
    const jobs = workers.flatMap((worker) => worker.jobs()).length;
    return { jobs, Postgres: await postgresLoad(folder, url), Redis: redisUrl && (await redisLoad(redisUrl)) };
  }
  try {
    const [before, after] = [await totalsAfter(WARM_UP_JOBS), await totalsAfter(WARM_UP_JOBS + MEASURED_JOBS)];
    const each = workers.map((worker) => {
      const [last, ...jobs] = worker.jobs().slice(WARM_UP_JOBS - 1, WARM_UP_JOBS + MEASURED_JOBS);
      const seconds = (Date.parse(jobs.at(-1)!.time) - Date.parse(last.time)) / 1000;
      return { seconds, points: jobs.reduce((sum, { points }) => sum + points, 0) };
    });
    return { before, after, each };
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
    await cancelSweep(database, id);
  }
}

async function measureQueue(folder: string, store: Store, redisUrl?: string): Promise<Figure[]> {
  const [one, two] = [await measureFleet(folder, store, 1, redisUrl), await measureFleet(folder, store, 2, redisUrl)];
  const rateOf = ({ each }: typeof one) => each.reduce((sum, { points, seconds }) => sum + points / seconds, 0);
  const { before, after, each } = two;
  const perJob = (server: string, unit: string, first: Load, last: Load): Figure[] => [
    { name: `${server}, for each job`, value: (last.requests - first.requests) / (after.jobs - before.jobs), unit },
    {
      name: `${server}, for each job`,
      value: (last.cpuMs - first.cpuMs) / (after.jobs - before.jobs),
      unit: 'ms of CPU',
    },
  ];
  const figures = [
    { name: 'one worker', value: rateOf(one), unit: 'points/s' },
    { name: 'two workers', value: rateOf(two), unit: 'points/s' },
    { name: 'a job', value: each[0].points / MEASURED_JOBS, unit: 'points' },
    { name: 'a job', value: each[0].seconds / MEASURED_JOBS, unit: 's' },
    ...perJob('Postgres', 'transactions', before.Postgres, after.Postgres),
    ...(before.Redis && after.Redis ? perJob('Redis', 'commands', before.Redis, after.Redis) : []),
  ];
  return figures.map((figure) => ({ ...figure, name: `queue on ${redisUrl ? 'Redis' : 'Postgres'}: ${figure.name}` }));
}

export async function measure(folder: string): Promise<Figure[]> {
  writeFileSync(path.join(folder, 'sweep.yaml'), SWEEP);
  const redis = await launchRedis(neededTool('redis'), folder, ['--appendonly', 'yes']);
  const server = await useEmbeddedPostgres({ home: folder, rootHome: folder, notify() {} });
  const store = await openStore(server.url, 'the store');
  try {
    return [...(await measureQueue(folder, store)), ...(await measureQueue(folder, store, redis.url))];
  } finally {
    await store.close();
    await Promise.all([server.release(), redis.stop()]);
  }
}
