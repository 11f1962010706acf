// How many machines a job times. Large jobs share an execution and spare the queue; small ones lose little in a crash.
import type { Backlog, BatchPolicy } from '../prisma/store/cut-batches.ts';
import type { Pace } from '../prisma/store/pace.ts';

/** A batch takes `fixed` milliseconds to execute its program, and `marginal` more for each machine. */
interface Cost {
  readonly fixed: number;
  readonly marginal: number;
}

/** Until batches of two sizes have been timed, an execution is taken to cost as much as timing this many machines. */
const MACHINES_PER_EXECUTION = 8;
/** Noise can make two batches take equally long, but a machine is never taken to cost less than this part of one. */
const MOST_MACHINES_PER_EXECUTION = 64;

/** A workload's first batch is small, since nothing says yet how long it will take. */
const FIRST_POINTS = 16;

/** A job this long makes its few milliseconds of queue and store negligible. */
const USUAL_JOB_MS = 1000;
const MOST_POINTS = 1000;

/** Slow points still share an execution among this many machines, as long as the job stays under LONGEST_JOB_MS. */
const SHARING_POINTS = 64;
const LONGEST_JOB_MS = 10_000;

/** Jobs shrink towards the end of a sweep, but splitting one shorter than this would cost more than it saves. */
const SHORTEST_JOB_MS = 50;

/** For each thread, one job is simulated while these wait in the queue. */
const JOBS_QUEUED_PER_THREAD = 2;

function costOf({ points, milliseconds, otherPoints, otherMilliseconds }: Pace): Cost {
  let marginal = milliseconds / (points + MACHINES_PER_EXECUTION);
  if (otherPoints !== null && otherMilliseconds !== null && otherPoints !== points) {
    const slope = (milliseconds - otherMilliseconds) / (points - otherPoints);
    marginal = Math.min(Math.max(slope, milliseconds / (points + MOST_MACHINES_PER_EXECUTION)), milliseconds / points);
  }
  return { fixed: milliseconds - marginal * points, marginal };
}

/** `share` is the size at which all threads would finish together. */
function timedSize({ fixed, marginal }: Cost, share: number): number {
  const pointsIn = (milliseconds: number): number => Math.round(milliseconds / marginal);
  // A program that is slow by itself cannot have a short job, so it spends at least as long timing as executing.
  const sharing = Math.min(SHARING_POINTS, pointsIn(Math.max(LONGEST_JOB_MS - fixed, fixed)));
  const usual = Math.max(pointsIn(USUAL_JOB_MS), sharing);
  const shortest = pointsIn(Math.max(SHORTEST_JOB_MS, fixed));
  return Math.min(usual, Math.max(share, shortest), MOST_POINTS);
}

function batchSize({ inSweep, inExecution, pace, batches }: Backlog, threads: number): number {
  if (batches >= threads * (1 + JOBS_QUEUED_PER_THREAD)) return 0;
  const share = Math.ceil(inSweep / threads);
  const most = Math.max(1, pace ? timedSize(costOf(pace), share) : Math.min(FIRST_POINTS, share));
  // An execution is split on a guess only for a thread that would otherwise idle.
  if (!pace && most < inExecution && batches >= threads) return 0;
  // Equal parts leave no small remainder.
  return Math.ceil(inExecution / Math.ceil(inExecution / most));
}

/** The policy for a sweep that `threads` threads work on. */
export function batchPolicy(threads: number): BatchPolicy {
  return { mostPoints: MOST_POINTS, size: (backlog) => batchSize(backlog, threads) };
}
