import { z } from 'zod';
import { count, type Data } from './common.ts';
import { sweepStatus } from './sweeps.ts';

const workerStatus = z.object({
  id: z.string(),
  host: z.string(),
  pid: count,
  threads: count,
  simulator: z.string().describe("The fingerprint of its simulator's code."),
  startedAt: z.iso.datetime(),
  jobs: count.describe('The jobs that it has in hand.'),
  pointsPerSecond: z.number(),
  sweep: z.string().optional().describe('The id of the one sweep that it works on, if it is a `run`.'),
  trouble: z.string().optional().describe('Why it cannot work at present.'),
});

const sweepWork = sweepStatus.extend({
  jobs: z.object({ queued: count, running: count }),
  threads: count.describe('How many threads, of all workers, can work on it.'),
  pointsPerSecond: z.number().describe('Over the last half minute.'),
  secondsLeft: z.number().optional().describe('At that rate.'),
  waiting: z.string().optional().describe('Why nobody works on it.'),
});

export const fleetStatus = z.object({
  workers: z.array(workerStatus),
  sweeps: z.array(sweepWork).describe('The one asked for, or all that are running, the oldest first.'),
});

export type WorkerStatus = Data<typeof workerStatus>;
export type SweepWork = Data<typeof sweepWork>;
export type FleetStatus = Data<typeof fleetStatus>;
