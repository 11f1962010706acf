// The one place where an exact value becomes a bit pattern or an integer, and so where flags arise.
import { bitLength, type Finite, type Format, type Value } from './format.ts';

/** As in an instruction's `rm` field. Rounding to odd has no encoding: one vector conversion asks for it. */
export const RoundingMode = {
  nearestEven: 0,
  towardZero: 1,
  down: 2,
  up: 3,
  nearestAway: 4,
  dynamic: 7,
  odd: 8,
} as const;

/** The bits of `fflags`. */
export const Flag = { inexact: 1, underflow: 2, overflow: 4, divideByZero: 8, invalid: 16 } as const;

export interface FloatEnvironment {
  /** The rounding mode in force, which is never `dynamic`. */
  mode(): number;
  raise(flags: number): void;
}

/** Whether a magnitude that lost `rest` grows by one. `half` is the `rest` of a tie. */
function roundsAway(mode: number, negative: boolean, isOdd: boolean, rest: bigint, half: bigint): boolean {
  switch (mode) {
    case RoundingMode.nearestEven:
      return rest > half || (rest === half && isOdd);
    case RoundingMode.nearestAway:
      return rest >= half;
    case RoundingMode.down:
      return negative;
    case RoundingMode.up:
      return !negative;
    case RoundingMode.odd:
      return !isOdd;
    default:
      return false;
  }
}

/** The value's magnitude as a whole number of units of `2 ** unitExponent`. */
function roundToUnits(value: Finite, unitExponent: number, mode: number): { units: bigint; exact: boolean } {
  const dropped = BigInt(unitExponent - value.exponent);
  if (dropped <= 0n) return { units: value.significand << -dropped, exact: true };
  const kept = value.significand >> dropped;
  const rest = value.significand - (kept << dropped);
  if (rest === 0n) return { units: kept, exact: true };
  const grows = roundsAway(mode, value.negative, (kept & 1n) === 1n, rest, 1n << (dropped - 1n));
  return { units: grows ? kept + 1n : kept, exact: false };
}

/** The magnitude that stands for a result that is too large: infinity, or the largest finite number. */
export function overflowMagnitude({ infinity }: Format, negative: boolean, mode: number): bigint {
  const isNearest = mode === RoundingMode.nearestEven || mode === RoundingMode.nearestAway;
  return isNearest || mode === (negative ? RoundingMode.down : RoundingMode.up) ? infinity : infinity - 1n;
}

function roundMagnitude(format: Format, value: Finite, mode: number, environment: FloatEnvironment): bigint {
  const { fractionBits, leastExponent } = format;
  const precision = fractionBits + 1;
  const idealExponent = value.exponent + bitLength(value.significand) - precision;
  const unitExponent = Math.max(idealExponent, leastExponent);
  const { units, exact } = roundToUnits(value, unitExponent, mode);
  // The leading one, and any carry out of rounding, add themselves to the exponent field.
  const magnitude = (BigInt(unitExponent - leastExponent) << BigInt(fractionBits)) + units;

  if (magnitude >= format.infinity) {
    environment.raise(Flag.overflow | Flag.inexact);
    return overflowMagnitude(format, value.negative, mode);
  }
  if (!exact) {
    // Tininess is judged after rounding to full precision, as if the exponent had no lower bound.
    const isTiny =
      idealExponent < leastExponent &&
      idealExponent + bitLength(roundToUnits(value, idealExponent, mode).units) < leastExponent + precision;
    environment.raise(isTiny ? Flag.underflow | Flag.inexact : Flag.inexact);
  }
  return magnitude;
}

export function round(format: Format, value: Value, environment: FloatEnvironment): bigint {
  const mode = environment.mode();
  if (value.kind === 'nan') {
    if (value.signalling) environment.raise(Flag.invalid);
    return format.canonicalNan;
  }
  const sign = value.negative ? format.signBit : 0n;
  if (value.kind === 'infinite') return sign | format.infinity;
  return value.significand === 0n ? sign : sign | roundMagnitude(format, value, mode, environment);
}

/** What lies outside the range saturates and is invalid, and a NaN gives `greatest`. */
export function roundToInteger(value: Value, least: bigint, greatest: bigint, environment: FloatEnvironment): bigint {
  const mode = environment.mode();
  if (value.kind === 'finite') {
    const { units, exact } = roundToUnits(value, 0, mode);
    const integer = value.negative ? -units : units;
    if (integer >= least && integer <= greatest) {
      if (!exact) environment.raise(Flag.inexact);
      return integer;
    }
  }
  environment.raise(Flag.invalid);
  return value.kind !== 'nan' && value.negative ? least : greatest;
}
