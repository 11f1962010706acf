// How long a vector operation holds its pipe, and when its results appear.
import type { TimingClass } from '../../isa/timing-classes.ts';
import type { RegisterGroup, RegisterGroups } from '../../isa/vector/register-groups.ts';
import type { Machine } from '../../machine/parameters.ts';
import type { VectorUnit } from '../../machine/vector-pipes.ts';

export interface VectorWork {
  readonly unit: VectorUnit;
  /** Cycles in the pipe, given enough register ports. */
  readonly cycles: number;
  /** From a cycle in the pipe to the use of what it made. */
  readonly latency: number;
}

/** One execution of a vector instruction. */
export interface VectorJob {
  readonly timing: TimingClass;
  readonly groups: RegisterGroups;
  readonly vl: number;
  /** Cycles for its largest operand to pass through the datapath once. */
  readonly passCycles: number;
}

/** The bits of one field of a group that an operation touches. */
export function activeBits({ holds, registers, elementBits }: RegisterGroup, vl: number, vlen: number): number {
  if (holds === 'registers') return registers * vlen;
  return holds === 'first' ? elementBits : vl * elementBits;
}

/** Cycles to move a group through the lanes. An element stays in its lane, so one wider than that takes several beats. */
export function passCyclesOf(group: RegisterGroup, vl: number, machine: Machine): number {
  const { vlen, lanes, laneWidth, beatsPerTick } = machine;
  const word = Math.max(group.elementBits, laneWidth);
  const wordsPerLane = Math.ceil(activeBits(group, vl, vlen) / word / lanes);
  return group.fields * Math.ceil((wordsPerLane * word) / laneWidth / beatsPerTick);
}

function memoryWork(unit: 'load' | 'store', contiguous: boolean, job: VectorJob, machine: Machine): VectorWork {
  const { vlen, lanes, laneWidth, memoryWidth, vectorLoadLatency } = machine;
  const { vl, passCycles } = job;
  const data = job.groups.vd ?? job.groups.vs3;
  if (!data) throw new Error(`a ${job.timing} instruction has no data operand`);
  // Apart from plain unit stride, each lane makes one address a cycle, and each address takes a whole word of the port.
  const addressCycles = contiguous && data.fields === 1 ? 0 : Math.ceil(vl / lanes);
  const bitsPerAddress = Math.max(data.elementBits * data.fields, Math.min(laneWidth, memoryWidth));
  const portBits = contiguous ? activeBits(data, vl, vlen) * data.fields : vl * bitsPerAddress;
  const cycles = Math.max(passCycles, addressCycles, Math.ceil(portBits / memoryWidth));
  return { unit, cycles, latency: unit === 'load' ? vectorLoadLatency : 1 };
}

export function vectorWork(job: VectorJob, machine: Machine): VectorWork {
  const { lanes, vectorAluLatency, vectorMulLatency, vectorFpLatency, vectorDivLatency } = machine;
  const { timing, groups, vl, passCycles } = job;
  const crossLaneSteps = Math.log2(lanes);
  const permuteLatency = machine.vectorPermuteLatency + crossLaneSteps;
  const oneElementPerLane = Math.max(passCycles, Math.ceil(vl / lanes));
  const work = (unit: VectorUnit, cycles: number, latency: number): VectorWork => ({ unit, cycles, latency });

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
      return work('multiply', passCycles, vectorMulLatency);
    case 'vectorDivide':
    case 'vectorFloatDivide':
      return work('divide', passCycles * vectorDivLatency, 1);
    case 'vectorFloat':
    case 'vectorFloatMultiply':
      return work('float', passCycles, vectorFpLatency);
    case 'vectorReduce':
      return work('element', passCycles + crossLaneSteps * vectorAluLatency, vectorAluLatency);
    case 'vectorFloatReduce':
      return work('float', passCycles + crossLaneSteps * vectorFpLatency, vectorFpLatency);
    case 'vectorOrderedReduce':
      return work('float', Math.max(passCycles, vl * vectorFpLatency), 1);
    case 'vectorSlideUp':
    case 'vectorSlideDown':
      return work('slide', passCycles, permuteLatency);
    case 'vectorGather':
      // With a scalar index, one element goes to all.
      return work('element', groups.vs1 ? oneElementPerLane : passCycles, permuteLatency);
    case 'vectorCompress':
      return work('element', oneElementPerLane, permuteLatency);
    case 'vectorIndex':
      return work('element', passCycles, groups.vs2 ? permuteLatency : vectorAluLatency);
    case 'vectorMaskScan':
      return work('element', passCycles, permuteLatency);
    case 'vectorToScalar':
      return work('element', passCycles, machine.vectorPermuteLatency);
    default:
      return work('alu', passCycles, vectorAluLatency);
  }
}
