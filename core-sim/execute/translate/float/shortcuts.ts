// Where the host's arithmetic gives just what the functions of isa/float give.
import type { Code } from '../../../wasm/code.ts';
import { v128 } from '../../../wasm/simd.ts';
import { both, eitherOf, type FloatLanes } from './float-lanes.ts';

export interface Outcome {
  readonly value: Code;
  /** The lanes in which the value is right, and no flag is due unless it is the inexact one. */
  readonly isRight: Code;
  /** Lanes that are right and surely exact. It is asked only while the inexact flag is clear. Unset if all are. */
  readonly isExact?: () => Code;
}

/** The lanes are as wide as the widest operand or result. A narrower one is in the low half, and a result under zeros. */
export type Shortcut = (lanes: FloatLanes, ...operands: Code[]) => Outcome;

const sum: Shortcut = (lanes, a, b) => {
  // A sum too small to be normal is exact, so it cannot underflow.
  const value = lanes.keep(lanes.math.add(a, b));
  return { value, isRight: lanes.isFinite(value), isExact: () => lanes.isExactSum(a, b, value) };
};

/** Whether a result has neither overflowed nor underflowed. It may be tiny only if one of the `factors` is zero. */
function isInRange(lanes: FloatLanes, value: Code, ...factors: Code[]): Code {
  const isZero = factors.map((factor) => lanes.isZero(factor));
  return both(lanes.isFinite(value), eitherOf(lanes.isClearOfUnderflow(value), ...isZero));
}

/** Ties near a number are multiples of a quarter of its last place, so the way to one has at most this many bits. */
const TIE_BITS = 4;

/**
 * `a * b + c` is exactly `high + low + lost`, so rounding `high + low` is right unless that is a tie which `lost` should
 * have broken. If anything was lost, `low` is under two units in the last place of `high`, so a tie needs it to be short.
 */
const fused: Shortcut = (lanes, a, b, c) => {
  const { add, sub, mul } = lanes.math;
  const product = lanes.keep(mul(a, b));
  const high = lanes.keep(add(product, c));
  const errors = [lanes.productError(a, b, product), lanes.sumError(product, c, high)] as const;
  const low = lanes.keep(add(...errors));
  // Unlike adding zero, this keeps the sign of a negative zero.
  const value = lanes.keep(sub(high, sub(lanes.zero, low)));

  const hasLostNothing = lanes.keep(lanes.isExactSum(...errors, low));
  const leadingBits = v128.and(low, lanes.pattern(-1n << BigInt(lanes.precision - TIE_BITS)));
  const isLong = lanes.math.ne(leadingBits, low);
  return {
    value,
    isRight: both(lanes.isFinite(value), lanes.hasProductError(a, b, product), eitherOf(hasLostNothing, isLong)),
    isExact: () => both(hasLostNothing, lanes.isExactSum(high, low, value)),
  };
};

/** These take the width of their format and then their operands, and round to nearest. */
export const arithmeticShortcuts: Readonly<Record<string, Shortcut>> = {
  fadd: sum,
  fsub: (lanes, a, b) => sum(lanes, a, lanes.keep(lanes.math.neg(b))),
  fmul: (lanes, a, b) => {
    const value = lanes.keep(lanes.math.mul(a, b));
    return { value, isRight: isInRange(lanes, value, a, b), isExact: () => lanes.isExactProduct(a, b, value) };
  },
  fdiv: (lanes, a, b) => {
    const value = lanes.keep(lanes.math.div(a, b));
    return { value, isRight: isInRange(lanes, value, a), isExact: () => lanes.isExactProduct(value, b, a) };
  },
  fsqrt: (lanes, a) => {
    const value = lanes.keep(lanes.math.sqrt(a));
    return { value, isRight: lanes.isNumber(value), isExact: () => lanes.isExactProduct(value, value, a) };
  },
  fma: fused,
};

function ordering(operation: 'eq' | 'lt' | 'le' | 'min' | 'max'): Shortcut {
  return (lanes, a, b) => {
    const result = lanes.math[operation](a, b);
    const value = operation === 'min' || operation === 'max' ? result : v128.and(result, lanes.pattern(1n));
    return { value, isRight: both(lanes.isNumber(a), lanes.isNumber(b)) };
  };
}

/** These take the same arguments, and do not round. */
export const orderingShortcuts: Readonly<Record<string, Shortcut>> = {
  feq: ordering('eq'),
  flt: ordering('lt'),
  fle: ordering('le'),
  fmin: ordering('min'),
  fmax: ordering('max'),
};
