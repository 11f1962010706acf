import { type ParameterTable, sameAs } from '../../machine/parameter.ts';
import type { Machine } from '../../machine/parameters.ts';
import { latency, width } from '../../machine/parameters/vector-rows.ts';
import type { ValuesOf } from '../../setting.ts';

const engineWidth = { ...width, default: 256, min: 32, max: 8192 } as const;

export const parameters = {
  tensorMemoryWidth: {
    ...width,
    default: 64,
    min: 8,
    max: 65536,
    auto: sameAs('memoryWidth'),
    meaning:
      'Bits a cycle in the load and store engines. They use the vector memory port, so memoryWidth limits them too.',
  },
  tensorLoadLatency: {
    ...latency,
    default: 2,
    auto: sameAs('vectorLoadLatency'),
    meaning: 'From a request of the load engine to the use of its data.',
  },
  tensorComputeWidth: { ...engineWidth, meaning: 'Bits a cycle in the engine that adds.' },
  tensorComputeLatency: { ...latency, default: 2, meaning: 'From bits entering the compute engine to their use.' },
  tensorReshapeWidth: {
    ...engineWidth,
    meaning: 'Bits a cycle in the engine that concatenates, merges and transposes.',
  },
  tensorReshapeLatency: { ...latency, default: 4, meaning: 'From bits entering the reshape engine to their use.' },
} as const satisfies ParameterTable;

export type TensorMachine = Machine & ValuesOf<typeof parameters>;
