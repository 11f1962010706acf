import { type ParameterTable, sameAs } from '../parameter.ts';
import { normaliseVectorPipes, portsForAllPipes } from '../vector-pipes.ts';

const resource = { type: 'integer', affects: 'vector', richer: 'higher' } as const;
const width = { ...resource, powerOfTwo: true, unit: 'bits' } as const;
const latency = { type: 'integer', min: 1, max: 1000, unit: 'cycles', affects: 'vector', richer: 'lower' } as const;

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
    auto: { means: 'enough for all pipes', value: (machine) => portsForAllPipes(String(machine.vectorPipes)).reads },
    meaning:
      'Vector register-file read ports, shared by the pipes. Too few stretch an instruction or keep pipes from overlapping.',
  },
  vectorWritePorts: {
    ...resource,
    default: 3,
    min: 1,
    max: 16,
    unit: 'ports',
    auto: { means: 'enough for all pipes', value: (machine) => portsForAllPipes(String(machine.vectorPipes)).writes },
    meaning: 'Vector register-file write ports, shared by the pipes. Too few keep pipes from overlapping.',
  },
  memoryWidth: {
    ...width,
    default: 64,
    min: 8,
    max: 65536,
    auto: {
      means: 'as wide as the datapath',
      value: (machine) => Number(machine.lanes) * Number(machine.laneWidth) * Number(machine.beatsPerTick),
    },
    meaning: 'Bits a cycle on the vector memory port.',
  },
  chaining: {
    type: 'choice',
    choices: ['none', 'register', 'beat'],
    default: 'beat',
    affects: 'vector',
    richer: 'higher',
    meaning: 'How much of a result must exist before its user starts: all of it, one register, or one cycle of it.',
  },
  vectorIssueWidth: {
    ...resource,
    default: 1,
    min: 1,
    max: 8,
    unit: 'instructions',
    auto: sameAs('issueWidth'),
    meaning: 'Vector instructions that can enter the queue, and leave it, in one cycle.',
  },
  vectorDispatchLatency: {
    ...latency,
    default: 1,
    min: 0,
    meaning: 'From the issue of a vector instruction to the earliest cycle in its pipe.',
  },
  vectorQueue: {
    ...resource,
    default: 4,
    min: 1,
    max: 64,
    unit: 'instructions',
    meaning: 'Vector instructions that can wait for a pipe while the scalar core goes on.',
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
  vectorLoadLatency: {
    ...latency,
    default: 2,
    meaning: 'From a request on the vector memory port to the use of its data.',
  },
  vectorPermuteLatency: {
    ...latency,
    default: 2,
    meaning: 'From a beat entering the slide or element unit to its use.',
  },
} as const satisfies ParameterTable;
