// What a thread of the pool runs.
import { simulateBatch } from '../core-sim/simulate.ts';
import type { BatchOutcome } from '../prisma/store/finish-batch.ts';
import { isAccelerationOn } from './acceleration.ts';
import { machinesOf, type SimulationTask } from './simulator.ts';

export interface PulsedTask extends SimulationTask {
  /** A shared counter that rises while the thread makes progress. It tells a long simulation from a hung one. */
  readonly pulse: Int32Array;
}

export function runSimulationTask(task: PulsedTask): BatchOutcome {
  const onProgress = (): void => void Atomics.add(task.pulse, 0, 1);
  const start = performance.now();
  onProgress();
  const outcomes = simulateBatch(task.workload, machinesOf(task), { onProgress, accelerate: isAccelerationOn() });
  return { outcomes, milliseconds: performance.now() - start };
}
