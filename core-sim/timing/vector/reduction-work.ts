// The time of a reduction: a chain of steps, each of which needs the one before.
import { datapathWidth } from '../../machine/datapath.ts';
import type { Machine } from '../../machine/parameters.ts';
import { activeElements, type VectorJob, type VectorWork } from './vector-job.ts';

const halvings = (count: number): number => Math.ceil(Math.log2(Math.max(1, count)));

function cyclesOf(job: VectorJob, step: number, machine: Machine): number {
  const { passCycles, vtype } = job;
  switch (machine.reduction) {
    case 'beats':
      return Math.max(passCycles, (passCycles + halvings(datapathWidth(machine) / vtype.sew)) * step);
    case 'tree':
      // Even a lone element is added to the start value.
      return passCycles + Math.max(1, halvings(activeElements(job, machine))) * step;
    default:
      return passCycles + halvings(machine.lanes) * step;
  }
}

export function reductionWork(unit: 'element' | 'float', job: VectorJob, machine: Machine): VectorWork {
  const isFloat = unit === 'float';
  const cycles = cyclesOf(job, isFloat ? machine.fpReductionStep : machine.reductionStep, machine);
  // With beats, it runs in the adder itself, and the steps already hold the last addition.
  if (machine.reduction === 'beats') return { unit: isFloat ? unit : 'alu', cycles, latency: 1, sumsInPlace: true };
  return { unit, cycles, latency: isFloat ? machine.vectorFpLatency : machine.vectorAluLatency };
}

export function orderedSumWork(job: VectorJob, machine: Machine): VectorWork {
  const { reduction, orderedSumStep: step } = machine;
  // A tree's steps go down the pipe like instructions, so the next can start just after the last has.
  const latency = reduction === 'tree' ? step : 1;
  const cycles = Math.max(job.passCycles, activeElements(job, machine) * step - (latency - 1));
  return { unit: 'float', cycles, latency, sumsInPlace: reduction === 'beats' };
}
