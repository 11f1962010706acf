import type { Machine } from './parameters.ts';

/** Products a cycle, by the bits in an element. It is 0 where the multiplier goes at the pace of the datapath. */
export function multiplyRates(machine: Machine): Readonly<Record<number, number>> {
  const { vectorMultiplies8, vectorMultiplies16, vectorMultiplies32, vectorMultiplies64 } = machine;
  return { 8: vectorMultiplies8, 16: vectorMultiplies16, 32: vectorMultiplies32, 64: vectorMultiplies64 };
}
