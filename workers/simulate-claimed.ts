import type { BatchRecord } from '../prisma/store/claim-batch.ts';
import type { BatchOutcome } from '../prisma/store/finish-batch.ts';
import type { StoredDefinition } from '../prisma/store/read-sweeps.ts';
import type { WorkloadReader } from '../prisma/store/workloads.ts';
import type { Simulator } from './simulator.ts';

export interface SimulationContext extends StoredDefinition {
  readonly readWorkload: WorkloadReader;
  readonly simulator: Simulator;
}

/** Simulates a batch. Its program and its machines come from the store, never from files. */
export async function simulateClaimed(
  { readWorkload, simulator, bases }: SimulationContext,
  { points }: BatchRecord,
  signal?: AbortSignal,
): Promise<BatchOutcome> {
  if (points.length === 0) return { outcomes: [], milliseconds: 0 };
  const workload = await readWorkload(points[0].workloadHash);
  const designs = points.map(({ base, overrides }) => ({ base, overrides }));
  return simulator.simulate({ workload, bases: bases.map(({ machine }) => machine), designs }, signal);
}
