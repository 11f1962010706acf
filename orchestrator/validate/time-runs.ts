import type { Machine } from '../../core-sim/machine/parameters.ts';
import { executionKey } from '../../core-sim/machine/resolve.ts';
import type { Outcome } from '../../core-sim/result.ts';
import { simulateBatch, type SimulationOptions } from '../../core-sim/simulate.ts';
import type { Workload } from '../../core-sim/workload.ts';
import type { Run } from './reference-case.ts';

/** For each repeat. If the run faulted, its counts are NaN. */
export interface RunTiming {
  readonly cycles: number;
  readonly instructions: number;
  readonly fault?: string;
}

interface Batch {
  readonly workload: Workload;
  readonly machines: Machine[];
  outcomes?: readonly Outcome[];
}

function timingOf(outcome: Outcome): RunTiming {
  return outcome.status === 'done' ? outcome.result : { cycles: NaN, instructions: NaN, fault: outcome.fault.message };
}

/** Times runs. A program is executed once for all the machines that can share its execution. */
export function timeRuns(runs: readonly Run[], options?: SimulationOptions): (run: Run) => RunTiming {
  const batches = new Map<string, Batch>();
  const batchOf = (workload: Workload, machine: Machine): Batch => {
    const key = executionKey(machine) + JSON.stringify(workload);
    const batch = batches.get(key) ?? { workload, machines: [] };
    batches.set(key, batch);
    return batch;
  };
  for (const { experiment, machine } of runs) {
    for (const workload of [experiment?.workload, experiment?.less])
      if (workload) batchOf(workload, machine).machines.push(machine);
  }

  const time = (workload: Workload, machine: Machine): RunTiming => {
    const batch = batchOf(workload, machine);
    batch.outcomes ??= simulateBatch(batch.workload, batch.machines, options);
    return timingOf(batch.outcomes[batch.machines.indexOf(machine)]);
  };
  return ({ experiment, machine }) => {
    if (!experiment) return { cycles: 0, instructions: 0 };
    const { workload, less, repeats } = experiment;
    const whole = time(workload, machine);
    const part = less ? time(less, machine) : { cycles: 0, instructions: 0 };
    return {
      cycles: (whole.cycles - part.cycles) / repeats,
      instructions: (whole.instructions - part.instructions) / repeats,
      fault: whole.fault ?? part.fault,
    };
  };
}
