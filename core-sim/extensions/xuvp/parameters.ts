import { type Datapath, datapathWidth } from '../../machine/datapath.ts';
import type { ParameterTable } from '../../machine/parameter.ts';
import type { Machine } from '../../machine/parameters.ts';
import { resource, width } from '../../machine/parameters/vector-rows.ts';
import type { ValuesOf } from '../../setting.ts';

export const LANE_BITS = 16;

export const parameters = {
  uvpLanes: {
    ...resource,
    powerOfTwo: true,
    default: 4,
    min: 1,
    max: 4096,
    unit: 'lanes',
    auto: {
      means: 'as wide together as the vector datapath',
      value: (machine) => 2 ** Math.ceil(Math.log2(datapathWidth(machine as unknown as Datapath) / LANE_BITS)),
    },
    meaning: 'The 16-bit lanes of xuvp.',
  },
  uvpRegisters: {
    ...resource,
    affects: 'execution',
    default: 32,
    min: 32,
    max: 1024,
    unit: 'registers',
    meaning: 'The registers of xuvp. Any run of them can hold a vector.',
  },
  uvpVlen: {
    ...width,
    affects: 'execution',
    default: 4096,
    min: 64,
    max: 65536,
    meaning: 'Bits in a register of xuvp.',
  },
} as const satisfies ParameterTable;

export type UvpMachine = Machine & ValuesOf<typeof parameters>;
