// Unlimited vector processing: a fixed-point unit whose vectors have any length, in any run of its registers.
import type { CustomExtension } from '../custom-extension.ts';
import { acrossElements } from './across.ts';
import { elementWise } from './element-wise.ts';
import { LANE_BITS, parameters, type UvpMachine } from './parameters.ts';
import { transfers } from './transfers.ts';

/** Two, since a complex product takes two cycles. */
const LANE_MULTIPLIERS = 2;

export const xuvp: CustomExtension<UvpMachine> = {
  implies: ['zve32x'],
  instructions: [...elementWise, ...acrossElements, ...transfers],
  parameters,
  units: {
    uvpAlu: 'The adders of xuvp were working.',
    uvpMultiply: 'The multipliers or dividers of xuvp were working.',
    uvpPermute: 'The permutation engine of xuvp was working.',
  },
  counters: ['uvpRegisterBytes'],
  // The last is the mask.
  registers: ({ uvpRegisters }) => uvpRegisters + 1,

  whyUnbuildable: ({ uvpLanes, uvpVlen }) =>
    uvpLanes * LANE_BITS > uvpVlen
      ? `${uvpLanes} uvpLanes of ${LANE_BITS} bits are wider than uvpVlen ${uvpVlen}`
      : undefined,

  area({ uvpLanes, uvpRegisters, uvpVlen }, price) {
    const arithmetic = LANE_BITS * price('aluBit') + LANE_MULTIPLIERS * LANE_BITS ** 2 * price('multiplierCell');
    // A divider and a point of a crossbar are priced for 32 bits.
    const share = LANE_BITS / 32;
    return {
      // The mask has a bit for each byte.
      uvpRegisterFile: uvpRegisters * (uvpVlen + uvpVlen / 8) * price('sramBit'),
      uvpControl: price('uvpSequencer') + 2 * uvpRegisters * price('uvpComparator'),
      uvpLanes:
        uvpLanes * (price('laneControl') + LANE_BITS * price('pipeBit') + arithmetic + share * price('divider')),
      uvpPermuter: uvpLanes ** 2 * share * price('crossbarPoint'),
    };
  },

  variants: {
    gemm: { requires: () => ['m'], types: ['int16', 'int8', 'int4'] },
    fft: { requires: () => ['m'], types: ['int16'] },
  },
};
