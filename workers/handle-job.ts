import type { Database } from '../prisma/open-store.ts';
import { type BatchOutcome, finishBatch } from '../prisma/store/finish-batch.ts';
import { type BatchPoint, readBatch } from '../prisma/store/read-batch.ts';
import type { SweepRecord } from '../prisma/store/read-sweeps.ts';
import { readWorkload } from '../prisma/store/workloads.ts';
import type { JobHandler } from './job.ts';
import type { Simulator } from './simulator.ts';

/** Handles one sweep's jobs: reads the batch from the store, simulates it and stores the outcomes. */
export function jobHandler(database: Database, simulator: Simulator, { definition }: SweepRecord): JobHandler {
  async function simulate(points: readonly BatchPoint[]): Promise<BatchOutcome> {
    if (points.length === 0) return { outcomes: [], milliseconds: 0 };
    const workload = await readWorkload(database, points[0].workloadHash);
    const machines = points.map(({ base, overrides }) => ({ ...definition.bases[base].machine, ...overrides }));
    return simulator.simulate({ workload, machines });
  }

  return async (job) => {
    const batch = await readBatch(database, job.batch);
    if (batch) await finishBatch(database, batch, await simulate(batch.points));
  };
}
