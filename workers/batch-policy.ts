// How many machines a job times. Large jobs share an execution and spare the queue; small ones lose little in a crash.
import type { BatchPolicy } from '../prisma/store/cut-batches.ts';

/** A job this long makes its few milliseconds of queue and store negligible. */
const USUAL_JOB_MS = 1000;
const MOST_POINTS = 1000;

/** Slow points still share an execution among this many machines, as long as the job stays under LONGEST_JOB_MS. */
const SHARING_POINTS = 16;
const LONGEST_JOB_MS = 15_000;

/** Jobs shrink towards the end of a sweep, but splitting one shorter than this would cost more than it saves. */
const SHORTEST_JOB_MS = 50;

/** For each thread, one job is simulated while another is read or stored. */
export const JOBS_IN_HAND_PER_THREAD = 2;
const JOBS_QUEUED_PER_THREAD = 2;

function batchSize(millisecondsPerPoint: number | null, share: number): number {
  if (millisecondsPerPoint === null) return Math.min(SHARING_POINTS, share);
  const pointsIn = (milliseconds: number): number => Math.floor(milliseconds / millisecondsPerPoint);
  const usual = Math.max(pointsIn(USUAL_JOB_MS), Math.min(SHARING_POINTS, pointsIn(LONGEST_JOB_MS)));
  return Math.min(usual, Math.max(share, pointsIn(SHORTEST_JOB_MS)), MOST_POINTS);
}

/** The policy for a sweep that `threads` threads work on. */
export function batchPolicy(threads: number): BatchPolicy {
  const mostBatches = threads * (JOBS_IN_HAND_PER_THREAD + JOBS_QUEUED_PER_THREAD);
  return {
    mostBatches,
    mostPoints: MOST_POINTS,
    size({ inSweep, inExecution, millisecondsPerPoint }) {
      // No job takes more than one thread's share of what is left, so that all threads finish together. Near the end
      // that goes for each execution, since one may be far slower than all the others.
      const left = inSweep <= mostBatches * SHARING_POINTS ? Math.min(inSweep, inExecution) : inSweep;
      return Math.max(1, batchSize(millisecondsPerPoint, Math.ceil(left / threads)));
    },
  };
}
