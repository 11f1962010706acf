import type { Machine } from '../core-sim/machine/parameters.ts';
import type { Workload } from '../core-sim/workload.ts';
import type { BatchPoint } from '../prisma/store/claim-batch.ts';
import type { BatchOutcome } from '../prisma/store/finish-batch.ts';

export interface SimulationTask {
  readonly workload: Workload;
  readonly bases: readonly Machine[];
  /** They share an execution key. A whole machine would take longer to send to a thread than some take to time. */
  readonly designs: readonly Pick<BatchPoint, 'base' | 'overrides'>[];
}

export function machinesOf({ bases, designs }: SimulationTask): Machine[] {
  return designs.map(({ base, overrides }) => Object.assign({ ...bases[base] }, overrides));
}

/** What a worker hands its batches to. */
export interface Simulator {
  readonly threads: number;
  /** Rejects only if `signal` aborts it. A crash is an outcome. */
  simulate(task: SimulationTask, signal?: AbortSignal): Promise<BatchOutcome>;
}
