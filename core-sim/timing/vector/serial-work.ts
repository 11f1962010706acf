// The time of the element unit with `serialElements`.
import type { Machine } from '../../machine/parameters.ts';
import { cyclesPerRegister } from '../../machine/datapath.ts';
import { activeElements, type VectorJob, type VectorWork, widestElement } from './vector-job.ts';

export function serialWork(job: VectorJob, machine: Machine): VectorWork {
  const cycles = Math.max(job.passCycles, activeElements(job, machine));
  const elementsPerRegister = Math.ceil(machine.vlen / widestElement(job));
  const work = { unit: 'element', cycles, latency: machine.vectorPermuteLatency } as const;
  const padded = (padding: number): VectorWork => ({ ...work, cycles: cycles + padding, padding });

  switch (job.operation.instruction.row.timing) {
    case 'vectorReduce':
      return padded(elementsPerRegister - 1);
    case 'vectorCompress':
      // How much is left to fill depends on the mask, which timing does not see. This is the most.
      return padded(elementsPerRegister);
    case 'vectorGather':
      return { ...work, cycles: cycles * cyclesPerRegister(machine) };
    case 'vectorToScalar':
      return { ...work, latency: machine.vectorToScalarLatency, lingers: cycles - 1 };
    default:
      return work;
  }
}
