import type { Machine } from '../core-sim/machine/parameters.ts';
import type { Workload } from '../core-sim/workload.ts';
import type { BatchOutcome } from '../prisma/store/finish-batch.ts';

export interface SimulationTask {
  readonly workload: Workload;
  /** They share an execution key. */
  readonly machines: readonly Machine[];
}

/** What a worker hands its batches to. */
export interface Simulator {
  readonly threads: number;
  /** Rejects only if `signal` aborts it. A crash is an outcome. */
  simulate(task: SimulationTask, signal?: AbortSignal): Promise<BatchOutcome>;
}
