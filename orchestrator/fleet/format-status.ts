import type { FleetStatus, SweepWork, WorkerStatus } from '../api/schemas/fleet.ts';
import { formatDuration, shorten } from '../report/wording.ts';
import { countOf, formatCount } from '../terminal/format.ts';
import { formatTable } from '../terminal/table.ts';

const LONGEST_NAME = 30;

const formatRate = (rate: number): string => (rate > 0 ? formatCount(rate) : '-');

function sweepRow({ id, name, state, counts, jobs, pointsPerSecond, secondsLeft, waiting }: SweepWork): string[] {
  return [
    id,
    shorten(name, LONGEST_NAME),
    waiting === undefined ? state : 'waiting',
    `${formatCount(counts.total - counts.pending)} of ${formatCount(counts.total)}`,
    formatCount(counts.failed),
    String(jobs.running),
    String(jobs.queued),
    formatRate(pointsPerSecond),
    secondsLeft === undefined ? '-' : formatDuration(1000 * secondsLeft),
  ];
}

function workerRow({
  id,
  host,
  pid,
  threads,
  jobs,
  pointsPerSecond,
  simulator,
  sweep,
  trouble,
}: WorkerStatus): string[] {
  const note = trouble ?? (sweep === undefined ? '' : `only for ${sweep}`);
  const figures = [pid, threads, jobs].map(String);
  return [id, shorten(host, LONGEST_NAME), ...figures, formatRate(pointsPerSecond), simulator.split('-')[0], note];
}

function describeSweeps(sweeps: readonly SweepWork[]): string[] {
  if (sweeps.length === 0) return ['No sweep is running.'];
  const header = ['Sweep', 'Name', 'State', 'Points', 'Failed', 'Jobs', 'Queued', 'Points/s', 'Left'];
  const reasons = sweeps.flatMap(({ id, waiting }) => (waiting === undefined ? [] : [`${id} waits: ${waiting}`]));
  return [...formatTable([header, ...sweeps.map(sweepRow)], { alignRight: [3, 4, 5, 6, 7, 8] }), ...reasons];
}

function describeWorkers(workers: readonly WorkerStatus[]): string[] {
  if (workers.length === 0) return ['No worker is running.'];
  const header = ['Worker', 'Host', 'Process', 'Threads', 'Jobs', 'Points/s', 'Simulator'];
  const threads = workers.reduce((total, worker) => total + worker.threads, 0);
  return [
    ...formatTable([header, ...workers.map(workerRow)], { alignRight: [2, 3, 4, 5] }),
    `${countOf(workers.length, 'worker')}, ${countOf(threads, 'thread')}`,
  ];
}

export function formatStatus({ sweeps, workers }: FleetStatus): string[] {
  return [...describeSweeps(sweeps), '', ...describeWorkers(workers)];
}
