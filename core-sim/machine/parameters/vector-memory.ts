import type { Settings } from '../../setting.ts';
import { type Datapath, datapathWidth } from '../datapath.ts';
import { isAbove, isInOrder, isNot, isOn, type Need } from '../needs.ts';
import { type ParameterTable, sameAs } from '../parameter.ts';
import { economy, latency, luxury, resource, width } from './vector-rows.ts';

const NARROWEST_PORT = 8;

function autoPortWidth(machine: Settings): number {
  return Math.max(NARROWEST_PORT, datapathWidth(machine as Datapath & Settings) / Number(machine.memoryBeats));
}

const portIsAuto: Need = {
  says: 'memoryWidth is auto',
  reads: ['memoryWidth', 'memoryBeats', 'lanes', 'laneWidth', 'beatsPerTick'],
  holds: (machine) => machine.memoryWidth === autoPortWidth(machine),
};

export const vectorMemoryParameters = {
  memoryWidth: {
    ...width,
    default: 64,
    min: NARROWEST_PORT,
    max: 65536,
    auto: { means: 'the datapath over memoryBeats', value: autoPortWidth },
    meaning: 'Bits a cycle on the vector memory port.',
  },
  memoryBeats: {
    ...latency,
    powerOfTwo: true,
    default: 1,
    max: 64,
    needs: [portIsAuto],
    meaning: 'The cycles in which the port moves what the datapath does in one.',
  },
  vectorLoadLatency: {
    ...latency,
    default: 2,
    meaning: 'From a request on the vector memory port to the use of its data.',
  },
  addressGenerators: {
    ...resource,
    default: 2,
    min: 1,
    max: 1024,
    unit: 'addresses',
    auto: sameAs('lanes'),
    meaning: 'Addresses a cycle for strided, indexed and segment accesses.',
  },
  addressInterval: {
    ...latency,
    default: 1,
    meaning: 'From one address of a generator to its next.',
  },
  vectorRequests: {
    type: 'choice',
    choices: ['element', 'beat', 'line'],
    default: 'beat',
    affects: 'vector',
    richer: 'higher',
    meaning:
      'Every access takes an address for each element (element); or unit-stride access needs none (beat); or unit-stride and strided access take one for each dcacheLine that they touch (line).',
  },
  memoryTurnaround: {
    ...latency,
    default: 0,
    min: 0,
    needs: [isInOrder],
    meaning:
      'From the end of a vector load to the start of a vector store, and the other way round. With 0, they may overlap.',
  },
  addressRunAhead: {
    ...luxury,
    meaning:
      'The address generators work beside the pipe, as soon as an access has issued and has its indices. The pipe then takes only the time of the port.',
  },
  addressReuse: {
    ...luxury,
    meaning: 'A strided or indexed access to the same addresses as the one before needs no address generator.',
  },
  indexLatency: {
    ...latency,
    default: 0,
    min: 0,
    meaning: 'Added to an indexed access, whose indices must travel to the address generators.',
  },
  segmentAccess: {
    type: 'choice',
    choices: ['field', 'segment', 'port'],
    default: 'segment',
    affects: 'vector',
    richer: 'higher',
    meaning:
      'A segment access takes an address for each field of each segment, one field after another; or one for each segment; or, at unit stride, only the time of its bits on the port.',
  },
  misalignedByElement: {
    ...economy,
    needs: [isNot('vectorRequests', 'element')],
    meaning: 'A unit-stride access whose base is not a multiple of memoryWidth takes an address for each element.',
  },
  sharedMemoryPort: {
    ...economy,
    meaning: 'Scalar and vector accesses use one port, and the vector unit comes first.',
  },
  vectorBypassesCache: {
    type: 'switch',
    default: false,
    affects: 'vector',
    needs: [isAbove('dcacheSize', 0)],
    meaning: 'Vector accesses go past the data cache, straight to the second level or to memory.',
  },
  vectorLoadBuffer: {
    ...resource,
    default: 0,
    min: 0,
    max: 64,
    unit: 'beats',
    needs: [isInOrder, isOn('bufferedPipes')],
    meaning:
      'With bufferedPipes, beats from memory that can wait behind the results of other units while requests go on.',
  },
} as const satisfies ParameterTable;
