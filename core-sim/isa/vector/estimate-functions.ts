// The 7-bit estimates. Each entry of the specification's two tables is the true value at the middle of its interval,
// rounded to nearest, so the entries are computed here and not listed.
import type { IntegerFunction } from '../../expression/integer-functions.ts';
import { divide, squareRoot } from '../float/arithmetic.ts';
import { bitLength, type Finite, finite, formats, isZero, unpack, type Value } from '../float/format.ts';
import { type FloatEnvironment, round } from '../float/rounding.ts';

/** Seven bits and the leading one. */
const ESTIMATE_BITS = 8;
const ONE = finite(false, 1n, 0);

const isOrdinary = (value: Value): value is Finite => value.kind === 'finite' && !isZero(value);

/** The middle of the numbers that share the value's leading `bits` bits, as `middle * 2 ** exponent` with 1 < middle < 2. */
function interval({ significand, exponent }: Finite, bits: number): { middle: number; exponent: number } {
  const length = bitLength(significand);
  const leading = Number(significand >> BigInt(length - bits));
  return { middle: (leading + 0.5) / 2 ** (bits - 1), exponent: exponent + length - 1 };
}

function estimate(negative: boolean, fraction: number, exponent: number): Finite {
  return finite(negative, BigInt(Math.round(fraction * 2 ** ESTIMATE_BITS)), exponent - ESTIMATE_BITS);
}

function reciprocal(value: Value, environment: FloatEnvironment): Value {
  if (!isOrdinary(value)) return divide(ONE, value, environment);
  const { middle, exponent } = interval(value, ESTIMATE_BITS);
  return estimate(value.negative, 1 / middle, -exponent);
}

function reciprocalRoot(value: Value, environment: FloatEnvironment): Value {
  if (!isOrdinary(value) || value.negative) return divide(ONE, squareRoot(value), environment);
  // The exponent's lowest bit takes the place of one bit of the significand in the table's index.
  const { middle, exponent } = interval(value, ESTIMATE_BITS - 1);
  return estimate(false, 1 / Math.sqrt(middle * 2 ** (exponent & 1)), -(exponent >> 1));
}

export function estimateFunctions(environment: FloatEnvironment): Record<'frec7' | 'frsqrt7', IntegerFunction> {
  const by =
    (approximate: typeof reciprocal): IntegerFunction =>
    (bits, a) => {
      const format = formats[Number(bits)];
      return round(format, approximate(unpack(format, a), environment), environment);
    };
  return { frec7: by(reciprocal), frsqrt7: by(reciprocalRoot) };
}
