// Which unit does a vector job, and how long it takes.
import type { Machine } from '../../machine/parameters.ts';
import type { VectorUnit } from '../../machine/vector-pipes.ts';
import { memoryWork } from './memory-work.ts';
import { serialWork } from './serial-work.ts';
import { activeElements, type VectorJob, type VectorWork } from './vector-job.ts';

export function vectorWork(job: VectorJob, machine: Machine): VectorWork {
  const { lanes, vectorAluLatency, vectorMulLatency, vectorFpLatency, vectorDivLatency } = machine;
  const { groups, passCycles } = job;
  const elements = activeElements(job, machine);
  const crossLaneSteps = Math.log2(lanes);
  const crossing = crossLaneSteps * machine.crossLaneLatency;
  const permuteLatency = machine.vectorPermuteLatency + crossing;
  const oneElementPerLane = Math.max(passCycles, Math.ceil(elements / lanes));
  const work = (unit: VectorUnit, cycles: number, latency: number): VectorWork => ({ unit, cycles, latency });
  const elementWork = (cycles: number, latency: number): VectorWork =>
    machine.serialElements ? serialWork(job, machine) : work('element', cycles, latency);

  switch (job.operation.instruction.row.timing) {
    case 'vectorLoad':
    case 'vectorLoadFaultFirst':
      return memoryWork('load', true, job, machine);
    case 'vectorLoadStrided':
    case 'vectorLoadIndexed':
      return memoryWork('load', false, job, machine);
    case 'vectorStore':
      return memoryWork('store', true, job, machine);
    case 'vectorStoreStrided':
    case 'vectorStoreIndexed':
      return memoryWork('store', false, job, machine);
    case 'vectorMultiply':
      return work('multiply', passCycles, vectorMulLatency);
    case 'vectorDivide':
    case 'vectorFloatDivide':
      return work('divide', passCycles * vectorDivLatency, 1);
    case 'vectorFloat':
    case 'vectorFloatMultiply':
      return work('float', passCycles, vectorFpLatency);
    case 'vectorReduce':
      return elementWork(passCycles + crossLaneSteps * vectorAluLatency, vectorAluLatency);
    case 'vectorFloatReduce':
      return work('float', passCycles + crossLaneSteps * vectorFpLatency, vectorFpLatency);
    case 'vectorOrderedReduce':
      return work('float', Math.max(passCycles, elements * vectorFpLatency), 1);
    case 'vectorSlideUp':
    case 'vectorSlideDown':
      return work('slide', passCycles, machine.vectorSlideLatency + crossing);
    case 'vectorGather':
      // With a scalar index, one element goes to all.
      return elementWork(groups.vs1 ? oneElementPerLane : passCycles, permuteLatency);
    case 'vectorCompress':
      return elementWork(oneElementPerLane, permuteLatency);
    case 'vectorIndex':
      return elementWork(passCycles, groups.vs2 ? permuteLatency : vectorAluLatency);
    case 'vectorMaskScan':
      return elementWork(passCycles, permuteLatency);
    case 'vectorToScalar':
      return elementWork(passCycles, machine.vectorPermuteLatency);
    default:
      return work('alu', passCycles, vectorAluLatency);
  }
}
