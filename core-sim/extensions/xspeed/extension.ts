// SPEED: a tensor array in each lane of the vector unit, for integers of 4, 8 and 16 bits.
import type { CustomExtension } from '../custom-extension.ts';
import { CELL_BITS } from './array-work.ts';
import { configuration } from './configure.ts';
import { loads } from './loads.ts';
import { multiplies } from './multiply.ts';
import { parameters, type SpeedMachine } from './parameters.ts';

const narrowIntegers: CustomExtension['variants'][string] = {
  requires: () => ['m'],
  types: ['int8', 'int16', 'int4'],
};

export const xspeed: CustomExtension<SpeedMachine> = {
  implies: ['zve32x'],
  instructions: [...configuration, ...loads, ...multiplies],
  parameters,
  units: { speedArray: 'The tensor arrays of xspeed were working.' },
  counters: ['nibbleMultiplies'],

  area: ({ lanes, speedRows, speedColumns }, price) => ({
    speedArrays: lanes * speedRows * speedColumns * (CELL_BITS ** 2 * price('multiplierCell') + price('speedCell')),
    speedQueues: lanes * (price('speedRequester') + (speedRows + speedColumns) * price('speedQueue')),
  }),

  // Four registers must hold one filter of the largest side.
  variants: { gemm: narrowIntegers, conv2d: { ...narrowIntegers, leastVlen: 256 } },
};
