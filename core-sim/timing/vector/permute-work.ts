// The time of slides, gathers and compression.
import type { Machine } from '../../machine/parameters.ts';
import { activeElements, type VectorJob, type VectorWork } from './vector-job.ts';

/** Added to the latency of whatever moves between lanes. */
export function crossingCycles({ lanes, crossLaneLatency }: Machine): number {
  return Math.log2(lanes) * crossLaneLatency;
}

const bitsSet = (number: number): number => number.toString(2).replaceAll('0', '').length;

export function slideWork({ operation, passCycles }: VectorJob, machine: Machine): VectorWork {
  const passes = machine.slidesByPowersOfTwo ? Math.max(1, bitsSet(operation.offset)) : 1;
  const startup = operation.instruction.row.timing === 'vectorSlideDown' ? machine.slideDownStartup : 0;
  const latency = machine.vectorSlideLatency + crossingCycles(machine);
  return { unit: 'slide', cycles: passes * passCycles + startup, latency };
}

function gatherSteps(job: VectorJob, machine: Machine): number {
  const { operation, passCycles: beats } = job;
  switch (machine.gather) {
    case 'serial':
      return activeElements(job, machine);
    case 'quadratic':
      // Compression only moves elements down, so a beat of its result never needs an earlier one of its source.
      return operation.instruction.row.timing === 'vectorCompress' ? (beats * (beats + 1)) / 2 : beats * beats;
    default:
      return Math.ceil(activeElements(job, machine) / machine.lanes);
  }
}

/** Of a gather by a vector, or a compress. */
export function gatherCycles(job: VectorJob, machine: Machine): number {
  const stepping = (gatherSteps(job, machine) - 1) * machine.gatherStep + 1;
  return machine.gatherStartup + Math.max(job.passCycles, stepping);
}
