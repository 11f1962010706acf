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

/** Up to LONGEST_JOB_MS, an execution is shared among this many machines, and until timing takes this many times as long. */
const SHARING_POINTS = 64;
const TIMING_PER_EXECUTION = 16;
const LONGEST_JOB_MS = 10_000;

/** Jobs shrink towards the end of a sweep, but splitting one shorter than this would cost more than it saves. */
const SHORTEST_JOB_MS = 50;

/** Short jobs are cut ahead. A long one is cut when a thread is free for it, from all that is known by then. */
const JOBS_QUEUED_PER_THREAD = 2;
const LONG_JOB_MS = 2 * USUAL_JOB_MS;

function costOf({ points, milliseconds, otherPoints, otherMilliseconds }: Pace): Cost {
  let marginal = milliseconds / (points + MACHINES_PER_EXECUTION);
  if (otherPoints !== null && otherMilliseconds !== null && otherPoints !== points) {
    const slope = (milliseconds - otherMilliseconds) / (points - otherPoints);
    marginal = Math.min(Math.max(slope, milliseconds / (points + MOST_MACHINES_PER_EXECUTION)), milliseconds / points);
  }
  return { fixed: milliseconds - marginal * points, marginal };
}

/** The size that shares an execution as widely as the length of a job allows. */
function sharingSize(pace: Pace): number {
  const { fixed, marginal } = costOf(pace);
  // A program that is slow by itself cannot have a short job, so it spends at least as long timing as executing.
  const size = Math.round(Math.max(LONGEST_JOB_MS - fixed, fixed) / marginal);
  const enough = Math.max(SHARING_POINTS, Math.round((TIMING_PER_EXECUTION * fixed) / marginal));
  if (pace.otherPoints !== null) return Math.min(size, enough);
  // Only a batch of a very different size can tell the two costs apart.
  const telling = size > pace.points ? Math.max(size, 2 * pace.points) : Math.min(size, pace.points >> 1);
  // Even if the execution costs nothing, this many fit in the longest job.
  const safe = Math.floor((pace.points * LONGEST_JOB_MS) / pace.milliseconds);
  return Math.min(telling, Math.max(SHARING_POINTS, safe));
}

/** All that waits, counted in points of the execution that is being cut. */
function pointsLeft({ inSweep, later }: Backlog, { marginal }: Cost): number {
  const weightOf = (pace: Pace | null): number => (pace ? costOf(pace).marginal / marginal : 1);
  return later.reduce((sum, { points, pace }) => sum + points.length * (weightOf(pace) - 1), inSweep);
}

function timedSize(backlog: Backlog, pace: Pace, threads: number): number {
  const cost = costOf(pace);
  const pointsIn = (milliseconds: number): number => Math.round(milliseconds / cost.marginal);
  const usual = Math.max(pointsIn(USUAL_JOB_MS), sharingSize(pace));
  // No job takes more than one thread's share of what is left, so that all threads finish together.
  const share = Math.ceil(pointsLeft(backlog, cost) / threads);
  // Two small batches can make machines look free by chance, and a thread must not idle on the strength of that.
  const worthAnExecution = Math.min(pointsIn(cost.fixed), Math.max(pace.points, pace.otherPoints ?? 0));
  const shortest = Math.max(pointsIn(SHORTEST_JOB_MS), worthAnExecution);
  return Math.min(usual, Math.max(share, shortest), MOST_POINTS);
}

/** Where the sweep's other programs have been quick, a small first batch would only add an execution. */
function firstSize(slowestPointMs: number): number {
  return slowestPointMs * SHARING_POINTS <= LONGEST_JOB_MS ? SHARING_POINTS : FIRST_POINTS;
}

function batchSize(backlog: Backlog, threads: number, first: number): number {
  const { inSweep, inExecution, pace, batches } = backlog;
  const most = pace ? timedSize(backlog, pace, threads) : Math.min(first, Math.ceil(inSweep / threads));
  // Equal parts leave no small remainder.
  const size = Math.ceil(inExecution / Math.ceil(inExecution / Math.max(1, most)));
  const cost = pace && costOf(pace);
  const canWait = cost ? cost.fixed + size * cost.marginal < LONG_JOB_MS : size === inExecution;
  return batches < threads * (canWait ? 1 + JOBS_QUEUED_PER_THREAD : 1) ? size : 0;
}

/** The policy for a sweep that `threads` threads work on, and whose jobs so far took at most `slowestPointMs` a point. */
export function batchPolicy(threads: number, slowestPointMs = Infinity): BatchPolicy {
  return { mostPoints: MOST_POINTS, size: (backlog) => batchSize(backlog, threads, firstSize(slowestPointMs)) };
}
