// Floating point as formulas see it. The first arguments are widths in bits. Only that many low bits of an operand
// count, and a floating-point result is an unsigned bit pattern.
import type { IntegerFunction } from '../../expression/integer-functions.ts';
import type { Hart } from '../../hart/hart.ts';
import { add, divide, fromInteger, multiply, squareRoot } from './arithmetic.ts';
import { floatEnvironment } from './environment.ts';
import { type Format, formats, magnitudeOf, signOf, unpack, type Value } from './format.ts';
import { classify, compare, extreme } from './ordering.ts';
import { type FloatEnvironment, round, roundToInteger } from './rounding.ts';

type Functions = Readonly<Record<string, IntegerFunction>>;

const REGISTER_BITS = 64;

const formatOf = (bits: bigint): Format => formats[Number(bits)];
const valueOf = (bits: bigint, pattern: bigint): Value => unpack(formatOf(bits), pattern);

function withSignOf(bits: bigint, pattern: bigint, signSource: bigint): bigint {
  return magnitudeOf(formatOf(bits), pattern) | signOf(formatOf(bits), signSource);
}

/** A register holds a narrower value under all ones, and anything else there reads as the canonical NaN. */
export const box = (bits: bigint, a: bigint): bigint => (-1n << bits) | a;
export function unbox(bits: bigint, a: bigint): bigint {
  const isBoxed = BigInt.asIntN(REGISTER_BITS, box(bits, a)) === BigInt.asIntN(REGISTER_BITS, a);
  return isBoxed ? BigInt.asUintN(Number(bits), a) : formatOf(bits).canonicalNan;
}

/** These neither round nor raise flags. */
const bitFunctions: Functions = {
  box,
  unbox,
  fneg: (bits, a) => withSignOf(bits, a, ~a),
  fsgnj: (bits, a, b) => withSignOf(bits, a, b),
  fsgnjn: (bits, a, b) => withSignOf(bits, a, ~b),
  fsgnjx: (bits, a, b) => withSignOf(bits, a, a ^ b),
  fclass: (bits, a) => classify(formatOf(bits), a),
};

function orderingFunctions(environment: FloatEnvironment): Functions {
  return {
    feq: (bits, a, b) => BigInt(compare(formatOf(bits), a, b, 'quiet', environment) === 0),
    flt: (bits, a, b) => BigInt(compare(formatOf(bits), a, b, 'signalling', environment) < 0),
    fle: (bits, a, b) => BigInt(compare(formatOf(bits), a, b, 'signalling', environment) <= 0),
    fmin: (bits, a, b) => extreme(formatOf(bits), a, b, 'least', environment),
    fmax: (bits, a, b) => extreme(formatOf(bits), a, b, 'greatest', environment),
  };
}

function roundingFunctions(environment: FloatEnvironment): Functions {
  const rounded = (bits: bigint, value: Value): bigint => round(formatOf(bits), value, environment);
  const sum = (bits: bigint, a: Value, b: bigint): bigint => rounded(bits, add(a, valueOf(bits, b), environment));
  const product = (bits: bigint, a: bigint, b: bigint): Value => multiply(valueOf(bits, a), valueOf(bits, b));
  const toInteger = (bits: bigint, a: bigint, least: bigint, valueBits: bigint): bigint =>
    roundToInteger(valueOf(bits, a), least, (1n << valueBits) - 1n, environment);
  return {
    fadd: (bits, a, b) => sum(bits, valueOf(bits, a), b),
    fsub: (bits, a, b) => sum(bits, valueOf(bits, a), withSignOf(bits, b, ~b)),
    fmul: (bits, a, b) => rounded(bits, product(bits, a, b)),
    /** `a * b + c`, rounded once. */
    fma: (bits, a, b, c) => sum(bits, product(bits, a, b), c),
    fdiv: (bits, a, b) => rounded(bits, divide(valueOf(bits, a), valueOf(bits, b), environment)),
    fsqrt: (bits, a) => rounded(bits, squareRoot(valueOf(bits, a))),
    fconvert: (from, to, a) => rounded(to, valueOf(from, a)),
    /** To a signed or an unsigned integer of `to` bits. */
    ftoi: (from, to, a) => toInteger(from, a, -1n << (to - 1n), to - 1n),
    ftou: (from, to, a) => toInteger(from, a, 0n, to),
    /** From a whole number of any size: use `unsigned`, `zext` or `sext` to say which is meant. */
    itof: (to, integer) => rounded(to, fromInteger(integer)),
  };
}

/** Those that round do so by `rm`, a RoundingMode, and trap if it is reserved. Flags gather in the hart's `fflags`. */
export function floatFunctions(hart: Pick<Hart, 'control'>, rm: number): Functions {
  const environment = floatEnvironment(hart, rm);
  return { ...bitFunctions, ...orderingFunctions(environment), ...roundingFunctions(environment) };
}
