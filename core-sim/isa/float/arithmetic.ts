// Arithmetic before rounding. Each result is exact, or rounds just as the exact one would.
import { bitLength, finite, type Finite, isSignalling, isZero, type Value } from './format.ts';
import { Flag, type FloatEnvironment, RoundingMode } from './rounding.ts';

const INVALID: Value = { kind: 'nan', signalling: true };

/** More than the widest format's precision, with room for the bits that decide its rounding. */
const WORKING_BITS = 56;

function nanFrom(a: Value, b: Value): Value {
  return { kind: 'nan', signalling: isSignalling(a) || isSignalling(b) };
}

/** A last bit of one stands for whatever was cut off: no rounding can tell the two apart. */
function withStickyBit(negative: boolean, truncated: bigint, exponent: number, exact: boolean): Finite {
  return finite(negative, (truncated << 1n) | (exact ? 0n : 1n), exponent - 1);
}

export function fromInteger(integer: bigint, exponent = 0): Finite {
  return finite(integer < 0n, integer < 0n ? -integer : integer, exponent);
}

function inUnitsOf(unitExponent: number, { negative, significand, exponent }: Finite): bigint {
  return (negative ? -significand : significand) << BigInt(exponent - unitExponent);
}

export function add(a: Value, b: Value, environment: FloatEnvironment): Value {
  if (a.kind === 'nan' || b.kind === 'nan') return nanFrom(a, b);
  if (a.kind === 'infinite') return b.kind === 'infinite' && a.negative !== b.negative ? INVALID : a;
  if (b.kind === 'infinite') return b;
  const exponent = Math.min(a.exponent, b.exponent);
  const sum = inUnitsOf(exponent, a) + inUnitsOf(exponent, b);
  if (sum !== 0n) return fromInteger(sum, exponent);
  return finite(a.negative === b.negative ? a.negative : environment.mode() === RoundingMode.down, 0n, 0);
}

export function multiply(a: Value, b: Value): Value {
  if (a.kind === 'nan' || b.kind === 'nan') return nanFrom(a, b);
  const negative = a.negative !== b.negative;
  if (a.kind === 'infinite' || b.kind === 'infinite') {
    return isZero(a) || isZero(b) ? INVALID : { kind: 'infinite', negative };
  }
  return finite(negative, a.significand * b.significand, a.exponent + b.exponent);
}

export function divide(a: Value, b: Value, environment: FloatEnvironment): Value {
  if (a.kind === 'nan' || b.kind === 'nan') return nanFrom(a, b);
  const negative = a.negative !== b.negative;
  if (a.kind === 'infinite') return b.kind === 'infinite' ? INVALID : { kind: 'infinite', negative };
  if (b.kind === 'infinite') return finite(negative, 0n, 0);
  if (isZero(b)) {
    if (isZero(a)) return INVALID;
    environment.raise(Flag.divideByZero);
    return { kind: 'infinite', negative };
  }
  const scale = WORKING_BITS + bitLength(b.significand);
  const dividend = a.significand << BigInt(scale);
  const quotient = dividend / b.significand;
  return withStickyBit(negative, quotient, a.exponent - b.exponent - scale, quotient * b.significand === dividend);
}

/** Newton's method, which falls to the floor of the root from any start above it. */
function integerSquareRoot(square: bigint): bigint {
  let root = 1n << BigInt(Math.ceil(bitLength(square) / 2));
  for (;;) {
    const next = (root + square / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

export function squareRoot(a: Value): Value {
  if (a.kind === 'nan' || isZero(a)) return a;
  if (a.negative) return INVALID;
  if (a.kind === 'infinite') return a;
  // The scale leaves an even exponent, which can be halved.
  const scale = 2 * WORKING_BITS + (a.exponent & 1);
  const square = a.significand << BigInt(scale);
  const root = integerSquareRoot(square);
  return withStickyBit(false, root, (a.exponent - scale) / 2, root * root === square);
}
