import type { Settings } from '../../setting.ts';
import type { Datapath } from '../datapath.ts';
import { hasVectorUnit, isInOrder, isOff } from '../needs.ts';
import type { ParameterTable } from '../parameter.ts';
import { normaliseVectorPipes, readPortsForAllPipes, writePortsForAllPipes } from '../vector-pipes.ts';
import { economy, latency, resource, width } from './vector-rows.ts';

export const vectorParameters = {
  vlen: {
    ...width,
    default: 512,
    min: 32,
    max: 65536,
    affects: 'execution',
    needs: [hasVectorUnit],
    meaning: 'Bits in a vector register.',
  },
  agnosticFill: {
    type: 'choice',
    choices: ['undisturbed', 'ones'],
    default: 'undisturbed',
    affects: 'execution',
    needs: [hasVectorUnit],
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
  vectorBanks: {
    type: 'integer',
    default: 0,
    min: 0,
    max: 64,
    unit: 'banks',
    affects: 'vector',
    needs: [isOff('bufferedPipes')],
    meaning:
      'Banks in each lane of the register file, each good for one read or write a cycle. Sources that begin in one bank are read in turn. With 0 the file has only its ports.',
  },
  vectorForwarding: {
    type: 'choice',
    choices: ['none', 'late', 'full'],
    default: 'full',
    affects: 'vector',
    richer: 'higher',
    meaning:
      'A result can be used as soon as it is made (full), from the second stage on (late), or only after a further stage has written it (none).',
  },
  vectorRenaming: {
    type: 'switch',
    default: false,
    affects: 'vector',
    richer: 'higher',
    needs: [isInOrder, isOff('bufferedPipes')],
    meaning:
      'In an in-order core, a vector result goes to one of vectorRenameRegisters, and so waits for no earlier user of its destination. An out-of-order core always renames.',
  },
  writesWaitAtStart: {
    ...economy,
    needs: [isInOrder, isOff('bufferedPipes')],
    meaning:
      'A beat starts only when earlier instructions are done with its destination. Otherwise it only has to arrive after that.',
  },
} as const satisfies ParameterTable;
