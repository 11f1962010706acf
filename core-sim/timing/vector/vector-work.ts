// Which unit does a vector job, and how long it takes.
import type { Machine } from '../../machine/parameters.ts';
import type { VectorUnit } from '../../machine/vector-pipes.ts';
import { definitionsOf } from '../../own-instructions/fields.ts';
import { memoryWork } from './memory-work.ts';
import { crossingCycles, gatherCycles, slideWork } from './permute-work.ts';
import { orderedSumWork, reductionWork } from './reduction-work.ts';
import { serialWork } from './serial-work.ts';
import { activeElements, type VectorJob, type VectorWork } from './vector-job.ts';

function divisionWork(job: VectorJob, cyclesEach: number, machine: Machine): VectorWork {
  const turns = machine.serialDivider ? Math.max(1, activeElements(job, machine)) : job.passCycles;
  return {
    unit: 'divide',
    cycles: machine.vectorDivStartup + Math.max(job.passCycles, turns * cyclesEach),
    latency: 1,
  };
}

function floatDivisionCycles(bits: number, machine: Machine): number {
  if (bits === 16) return machine.vectorFpDivLatency16;
  return bits === 64 ? machine.vectorFpDivLatency64 : machine.vectorFpDivLatency;
}

export function vectorWork(job: VectorJob, machine: Machine): VectorWork {
  const { vectorAluLatency, serialElements } = machine;
  const { groups, passCycles } = job;
  const { timing, vector: shape, own } = job.operation.instruction.row;
  const permuteLatency = machine.vectorPermuteLatency + crossingCycles(machine);
  const pass = (unit: VectorUnit, latency: number): VectorWork => ({ unit, cycles: passCycles, latency });
  const elementWork = (cycles: number, latency: number): VectorWork =>
    serialElements ? serialWork(job, machine) : { unit: 'element', cycles, latency };

  if (own !== undefined) {
    const { unit, latency } = definitionsOf(machine)[own];
    return unit === 'divide' ? divisionWork(job, latency, machine) : pass(unit, latency);
  }
  switch (timing) {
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
      return pass('multiply', machine.vectorMulLatency);
    case 'vectorDivide':
      return divisionWork(job, job.vtype.sew === 64 ? machine.vectorDivLatency64 : machine.vectorDivLatency, machine);
    case 'vectorFloatDivide':
      return divisionWork(job, floatDivisionCycles(job.vtype.sew, machine), machine);
    case 'vectorFloat':
      return pass('float', machine.vectorFpLatency);
    case 'vectorFloatMultiply':
      return pass('float', shape?.accumulates ? machine.vectorFpFusedLatency : machine.vectorFpMulLatency);
    case 'vectorReduce':
      return serialElements ? serialWork(job, machine) : reductionWork('element', job, machine);
    case 'vectorFloatReduce':
      return reductionWork('float', job, machine);
    case 'vectorOrderedReduce':
      return orderedSumWork(job, machine);
    case 'vectorSlideUp':
    case 'vectorSlideDown':
      return slideWork(job, machine);
    case 'vectorGather':
      // With a scalar index, one element goes to all.
      return elementWork(groups.vs1 ? gatherCycles(job, machine) : passCycles, permuteLatency);
    case 'vectorCompress':
      return elementWork(gatherCycles(job, machine), permuteLatency);
    case 'vectorIndex':
      return elementWork(passCycles, groups.vs2 ? permuteLatency : vectorAluLatency);
    case 'vectorMaskScan':
      return elementWork(passCycles, permuteLatency);
    case 'vectorToScalar':
      return elementWork(passCycles, machine.vectorToScalarLatency);
    default:
      return pass('alu', vectorAluLatency);
  }
}
