import type { Settings } from '../../setting.ts';
import type { Datapath } from '../datapath.ts';
import { type ParameterTable, sameAs } from '../parameter.ts';
import { normaliseVectorPipes, readPortsForAllPipes, writePortsForAllPipes } from '../vector-pipes.ts';
import { economy, latency, resource, width } from './vector-rows.ts';

export const vectorParameters = {
  vlen: { ...width, default: 512, min: 32, max: 65536, affects: 'execution', meaning: 'Bits in a vector register.' },
  agnosticFill: {
    type: 'choice',
    choices: ['undisturbed', 'ones'],
    default: 'undisturbed',
    affects: 'execution',
    meaning:
      'What tail-agnostic and mask-agnostic elements become. A program whose answer changes with ones relies on something that it may not.',
  },
  lanes: {
    ...resource,
    powerOfTwo: true,
    default: 2,
    min: 1,
    max: 1024,
    unit: 'lanes',
    meaning:
      'Parallel slices of the vector unit, each with its own part of the registers and its own address generator.',
  },
  laneWidth: {
    ...width,
    default: 32,
    min: 8,
    max: 1024,
    meaning: 'Bits in a lane. A wider element takes several beats.',
  },
  beatsPerTick: {
    ...resource,
    powerOfTwo: true,
    default: 1,
    min: 1,
    max: 4,
    unit: 'beats',
    meaning:
      'A beat is one laneWidth word in every lane, so a pipe moves lanes * laneWidth * beatsPerTick bits a cycle.',
  },
  vectorPipes: {
    type: 'text',
    default: 'load store / alu slide element / multiply divide float',
    normalise: normaliseVectorPipes,
    affects: 'vector',
    meaning:
      'The pipes, between slashes, and the units in each. A pipe works on one instruction at a time. A unit may stand in several pipes.',
  },
  vectorReadPorts: {
    ...resource,
    default: 7,
    min: 1,
    max: 32,
    unit: 'ports',
    auto: { means: 'enough for all pipes', value: (machine) => readPortsForAllPipes(machine as Datapath & Settings) },
    meaning:
      'Vector register-file read ports, shared by the pipes. Too few stretch an instruction or keep pipes from overlapping.',
  },
  vectorWritePorts: {
    ...resource,
    default: 3,
    min: 1,
    max: 16,
    unit: 'ports',
    auto: { means: 'enough for all pipes', value: (machine) => writePortsForAllPipes(machine as Datapath & Settings) },
    meaning: 'Vector register-file write ports, shared by the pipes. Too few keep pipes from overlapping.',
  },
  bufferedPipes: {
    ...economy,
    meaning:
      'A pipe reads and writes whole registers, each in one cycle of a port, and buffers them. Its results leave in order, and one that must wait for a reader or a write port holds up those behind it.',
  },
  wholeRegisters: {
    ...economy,
    meaning: 'An instruction takes the time of all the registers in its groups, whatever vl is.',
  },
  chaining: {
    type: 'choice',
    choices: ['none', 'register', 'beat'],
    default: 'beat',
    affects: 'vector',
    richer: 'higher',
    meaning: 'How much of a result must exist before its user starts: all of it, one register, or one cycle of it.',
  },
  vectorReadStages: {
    ...latency,
    default: 0,
    min: 0,
    max: 32,
    meaning:
      'From a beat entering its pipe to its entering a unit or asking memory. They add to every vector latency. A buffered pipe may have one more or fewer.',
  },
  vectorAluLatency: { ...latency, default: 1, meaning: 'From a beat entering the vector ALU to its use.' },
  vectorMulLatency: { ...latency, default: 3, meaning: 'From a beat entering the vector multiplier to its use.' },
  vectorFpLatency: {
    ...latency,
    default: 4,
    meaning: 'From a beat entering the vector floating-point unit to its use.',
  },
  vectorDivLatency: {
    ...latency,
    default: 16,
    meaning: 'Cycles that a vector division or square root spends on each beat.',
  },
  vectorPermuteLatency: {
    ...latency,
    default: 2,
    meaning: 'From a beat entering the element unit to its use.',
  },
  vectorSlideLatency: {
    ...latency,
    default: 2,
    auto: sameAs('vectorPermuteLatency'),
    meaning: 'From a beat entering the slide unit to its use.',
  },
  crossLaneLatency: {
    ...latency,
    default: 1,
    min: 0,
    meaning: 'Added, for each doubling of lanes, to the latency of a slide, gather or other move between lanes.',
  },
  serialElements: {
    ...economy,
    meaning:
      'The element unit takes one element a cycle, whatever the lanes, and delivers its result at the end. A reduction then fills out its register, and a gather searches a register for each element.',
  },
  slidesByRegister: {
    ...economy,
    meaning:
      'A slide goes through whole registers of its source, out of step with its result by the offset, and a slide down takes one register more.',
  },
} as const satisfies ParameterTable;
