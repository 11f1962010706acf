import { type IntegerFunction, width } from '../../expression/integer-functions.ts';
import { Control } from '../../hart/arena.ts';
import type { Hart } from '../../hart/hart.ts';

/** Whether to round up, given the bits that are kept, those that are dropped, and what a half is among those. */
type RoundsUp = (kept: bigint, dropped: bigint, half: bigint) => boolean;

const isOdd = (value: bigint): boolean => (value & 1n) === 1n;

/** By vxrm: to nearest with ties up, to nearest with ties to even, down, and to odd. */
const ROUNDING_MODES: readonly RoundsUp[] = [
  (_kept, dropped, half) => dropped >= half,
  (kept, dropped, half) => dropped > half || (dropped === half && isOdd(kept)),
  () => false,
  (kept) => !isOdd(kept),
];

export type FixedPointFunction = 'roundoff' | 'saturate' | 'saturateUnsigned';

/** `roundoff` shifts right and rounds as vxrm says. The others clamp to `bits` bits, and set vxsat if they had to. */
export function fixedPointFunctions({ control }: Hart): Record<FixedPointFunction, IntegerFunction> {
  const clamp = (value: bigint, lowest: bigint, highest: bigint): bigint => {
    if (value >= lowest && value <= highest) return value;
    control[Control.vxsat] = 1;
    return value < lowest ? lowest : highest;
  };
  return {
    roundoff: (value, shift) => {
      const bits = width(shift);
      const kept = value >> bits;
      const dropped = value - (kept << bits);
      const roundsUp = dropped !== 0n && ROUNDING_MODES[control[Control.vxrm]](kept, dropped, 1n << (bits - 1n));
      return roundsUp ? kept + 1n : kept;
    },
    saturate: (value, bits) => clamp(value, -1n << width(bits - 1n), (1n << width(bits - 1n)) - 1n),
    saturateUnsigned: (value, bits) => clamp(value, 0n, (1n << width(bits)) - 1n),
  };
}
