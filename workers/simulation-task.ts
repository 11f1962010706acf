// What a thread of the pool runs.
import { simulateBatch } from '../core-sim/simulate.ts';
import type { BatchOutcome } from '../prisma/store/finish-batch.ts';
import type { SimulationTask } from './simulator.ts';

export function runSimulationTask({ workload, machines }: SimulationTask): BatchOutcome {
  const start = performance.now();
  const outcomes = simulateBatch(workload, machines);
  return { outcomes, milliseconds: performance.now() - start };
}
