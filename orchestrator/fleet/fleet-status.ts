import type { Database } from '../../prisma/open-store.ts';
import { whyDifferent } from '../../prisma/store/build.ts';
import { readProgress, readWorkers, type SweepProgress, type WorkerRecord } from '../../prisma/store/read-fleet.ts';
import { describeStatus } from '../api/describe-sweep.ts';
import type { FleetStatus, SweepWork, WorkerStatus } from '../api/schemas/fleet.ts';
import { findSweepId } from '../run/sweep.ts';
import { countOf } from '../terminal/format.ts';

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Three digits are more than a rate that wavers deserves. */
const rounded = (rate: number): number => Number(rate.toPrecision(3));

function describeWorker(worker: WorkerRecord): WorkerStatus {
  const { id, host, pid, threads, simulator, startedAt, runningJobs, rates, sweepId, trouble } = worker;
  const work = { jobs: runningJobs, pointsPerSecond: rounded(sum(Object.values(rates))), sweep: sweepId, trouble };
  return { id, host, pid, threads, simulator, startedAt: startedAt.toISOString(), ...work };
}

/** `workers` are those that take any sweep, or this one. None of them can work on it. */
function whyWaiting(sweep: SweepProgress, workers: readonly WorkerRecord[]): string {
  if (workers.length === 0) return 'no worker is running; start one with `rvsweep worker`';
  const troubled = workers.find((worker) => whyDifferent(worker, sweep) === undefined);
  if (troubled) return `worker ${troubled.id} on ${troubled.host} cannot work: ${troubled.trouble}`;
  return (
    `no worker has its build (${countOf(workers.length, 'worker')} running): ${whyDifferent(workers[0], sweep)}; ` +
    'run the same build of rvsweep on both sides, and submit it again if the submitter changes'
  );
}

function describeWork(sweep: SweepProgress, fleet: readonly WorkerRecord[]): SweepWork {
  const status = describeStatus(sweep);
  const jobs = { queued: sweep.queuedJobs, running: sweep.runningJobs };
  if (status.state !== 'running') return { ...status, jobs, threads: 0, pointsPerSecond: 0 };
  const willing = fleet.filter(({ sweepId = sweep.id }) => sweepId === sweep.id);
  const able = willing.filter((worker) => !worker.trouble && whyDifferent(worker, sweep) === undefined);
  const rate = sum(able.map(({ rates }) => rates[sweep.id] ?? 0));
  return {
    ...status,
    jobs,
    threads: sum(able.map(({ threads }) => threads)),
    pointsPerSecond: rounded(rate),
    secondsLeft: rate > 0 ? Math.ceil(sweep.counts.pending / rate) : undefined,
    waiting: able.length === 0 ? whyWaiting(sweep, willing) : undefined,
  };
}

/** The workers, with the sweep that `reference` names or else every sweep that is running. */
export async function readFleetStatus(database: Database, reference?: string): Promise<FleetStatus> {
  const sweepId = reference === undefined ? undefined : await findSweepId(database, reference);
  const [workers, sweeps] = await Promise.all([readWorkers(database), readProgress(database, sweepId)]);
  return { workers: workers.map(describeWorker), sweeps: sweeps.map((sweep) => describeWork(sweep, workers)) };
}
