// The time that each kind of work takes, given the cycles of one pass through the lanes.
import { arithmeticCounter, type ArithmeticKind } from '../../arithmetic.ts';
import type { UvpRow } from './format.ts';

type Engine = Pick<UvpRow, 'time' | 'counts'>;

/** A register stands before the multiplier, and one after it. */
const MULTIPLY_LATENCY = 3;
/** The permutation engine reads an index, fetches an element and writes it, and does not overlap these steps. */
const PERMUTE_STEPS = 3;

function operations(each: Partial<Record<ArithmeticKind, number>>): Engine['counts'] {
  return ({ length, bits }) =>
    Object.fromEntries(
      Object.entries(each).map(([kind, count]) => [arithmeticCounter(kind as ArithmeticKind, bits), count * length]),
    );
}

export const alu: Engine = {
  time: (pass) => ({ unit: 'uvpAlu', cycles: pass, latency: 1 }),
  counts: operations({ integerAdds: 1 }),
};

/** Within each lane, and then in rounds of exchange between them. */
export const reduction: Engine = {
  ...alu,
  time: (pass, { uvpLanes }) => ({ unit: 'uvpAlu', cycles: pass + Math.log2(uvpLanes), latency: 1 }),
};

/** A lane writes 16 bits a cycle, so a result of more takes longer. */
export function multiplier(resultBits: (bits: number) => number, multiplies: number, adds: number): Engine {
  return {
    time: (pass, _, { bits }) => ({
      unit: 'uvpMultiply',
      cycles: (pass * resultBits(bits)) / bits,
      latency: MULTIPLY_LATENCY,
    }),
    counts: operations({ integerMultiplies: multiplies, integerAdds: adds }),
  };
}

/** A bit of the quotient a cycle. */
export const divider: Engine = {
  time: (pass, _, { bits }) => ({ unit: 'uvpMultiply', cycles: pass * bits, latency: 1 }),
  counts: operations({ integerDivisions: 1 }),
};

export const permuter: Engine = {
  time: (_, { uvpLanes }, { length }) => ({
    unit: 'uvpPermute',
    cycles: PERMUTE_STEPS * Math.ceil(length / uvpLanes),
    latency: 1,
  }),
  counts: ({ length, bits }) => ({ vectorPermuteBytes: (length * bits) / 8 }),
};
