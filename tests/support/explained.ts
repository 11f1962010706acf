import { Explainer } from '../../core-sim/explain/explainer.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import type { SimulationResult } from '../../core-sim/result.ts';
import { simulateBatch } from '../../core-sim/simulate.ts';
import type { Workload } from '../../core-sim/workload.ts';
import { assemblyWorkload } from './timing.ts';

/** An accelerated run, and its explainer. */
export function explained(workload: Workload, machine: Machine): { result: SimulationResult; explainer: Explainer } {
  const [outcome] = simulateBatch(workload, [machine]);
  if (outcome.status === 'failed') throw new Error(outcome.fault.message);
  return { result: outcome.result, explainer: new Explainer(workload, machine, outcome.result) };
}

/** Measures `body`, which starts on line 1 and finds `a0` at a buffer. `setUp` must call it unless it is left out. */
export function measuredBody(body: string, setUp = 'call body'): Workload {
  const text = `body: ${body}
            ret
    _start: la a0, buffer
            ${setUp}
            li a7, 93
            ecall
            .bss
            .balign 64
    buffer: .zero 4096`;
  return assemblyWorkload(text, { measure: 'body' });
}
