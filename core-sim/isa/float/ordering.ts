// Comparing and classifying, which never round.
import { type Format, isSignalling, magnitudeOf, signOf, unpack } from './format.ts';
import { Flag, type FloatEnvironment } from './rounding.ts';

/** Patterns other than NaNs sort as their ranks do. Both zeros have rank 0. */
function rankOf(format: Format, pattern: bigint): bigint {
  const magnitude = magnitudeOf(format, pattern);
  return signOf(format, pattern) ? -magnitude : magnitude;
}

/** A signalling comparison finds any NaN invalid; a quiet one, only a signalling NaN. */
type Strictness = 'quiet' | 'signalling';

/** The sign of `a - b`, or NaN if the two are unordered. */
export function compare(
  format: Format,
  a: bigint,
  b: bigint,
  strictness: Strictness,
  environment: FloatEnvironment,
): number {
  const values = [unpack(format, a), unpack(format, b)];
  if (values.every(({ kind }) => kind !== 'nan')) return Math.sign(Number(rankOf(format, a) - rankOf(format, b)));
  if (strictness === 'signalling' || values.some(isSignalling)) environment.raise(Flag.invalid);
  return Number.NaN;
}

/** The lesser or the greater. A number beats a NaN, and -0 is less than +0. */
export function extreme(
  format: Format,
  a: bigint,
  b: bigint,
  wanted: 'least' | 'greatest',
  environment: FloatEnvironment,
): bigint {
  const order = compare(format, a, b, 'quiet', environment);
  if (Number.isNaN(order)) {
    const number = [a, b].find((pattern) => unpack(format, pattern).kind !== 'nan');
    return BigInt.asUintN(format.bits, number ?? format.canonicalNan);
  }
  const isLess = order === 0 ? signOf(format, a) !== 0n : order < 0;
  return BigInt.asUintN(format.bits, isLess === (wanted === 'least') ? a : b);
}

/** Positions in the result of fclass. Negative classes mirror positive ones, from bit 3 down. */
const ClassBit = { zero: 4, subnormal: 5, normal: 6, infinite: 7, signallingNan: 8, quietNan: 9 } as const;

function classOfMagnitude({ infinity, fractionBits }: Format, magnitude: bigint): number {
  if (magnitude === 0n) return ClassBit.zero;
  if (magnitude === infinity) return ClassBit.infinite;
  return magnitude >> BigInt(fractionBits) === 0n ? ClassBit.subnormal : ClassBit.normal;
}

export function classify(format: Format, pattern: bigint): bigint {
  const value = unpack(format, pattern);
  if (value.kind === 'nan') return 1n << BigInt(value.signalling ? ClassBit.signallingNan : ClassBit.quietNan);
  const positive = classOfMagnitude(format, magnitudeOf(format, pattern));
  return 1n << BigInt(value.negative ? ClassBit.infinite - positive : positive);
}
