import { InputError } from '../../core-sim/input-error.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import { checkWorkload, whyCannotRun } from '../../core-sim/prepare.ts';
import type { Outcome } from '../../core-sim/result.ts';
import { simulateBatch, type SimulationOptions } from '../../core-sim/simulate.ts';
import type { Workload } from '../../core-sim/workload.ts';

/** One run in this thread. What a sweep would skip is bad input here, since nothing else was asked for. */
export function simulateOne(workload: Workload, machine: Machine, options?: SimulationOptions): Outcome {
  const reason = whyCannotRun(workload, machine);
  if (reason !== undefined) throw new InputError(reason);
  checkWorkload(workload, machine);
  return simulateBatch(workload, [machine], options)[0];
}
