import type { Settings } from '../../setting.ts';
import { type Datapath, datapathWidth } from '../datapath.ts';
import { type ParameterTable, sameAs } from '../parameter.ts';
import { economy, latency, resource, width } from './vector-rows.ts';

export const vectorMemoryParameters = {
  memoryWidth: {
    ...width,
    default: 64,
    min: 8,
    max: 65536,
    auto: {
      means: 'as wide as the datapath',
      value: (machine) => datapathWidth(machine as Datapath & Settings),
    },
    meaning: 'Bits a cycle on the vector memory port.',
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
    meaning: 'A unit-stride access whose base is not a multiple of memoryWidth takes an address for each element.',
  },
  sharedMemoryPort: {
    ...economy,
    meaning: 'Scalar and vector accesses use one port, and the vector unit comes first.',
  },
  vectorLoadBuffer: {
    ...resource,
    default: 0,
    min: 0,
    max: 64,
    unit: 'beats',
    meaning:
      'With bufferedPipes, beats from memory that can wait behind the results of other units while requests go on.',
  },
} as const satisfies ParameterTable;
