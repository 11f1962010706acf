/** The table RCDT of the Falcon specification: 2^72 times the chance that a half-Gaussian of deviation 1.8205 exceeds i. */
export const THRESHOLDS: readonly bigint[] = [
  3024686241123004913666n,
  1564742784480091954050n,
  636254429462080897535n,
  199560484645026482916n,
  47667343854657281903n,
  8595902006365044063n,
  1163297957344668388n,
  117656387352093658n,
  8867391802663976n,
  496969357462633n,
  20680885154299n,
  638331848991n,
  14602316184n,
  247426747n,
  3104126n,
  28824n,
  198n,
  1n,
];

export const LIMB_BITS = 24;

/** A 72-bit number as three limbs, the lowest first. */
export function limbsOf(value: bigint): number[] {
  return [0, 1, 2].map((limb) => Number(BigInt.asUintN(LIMB_BITS, value >> BigInt(limb * LIMB_BITS))));
}
