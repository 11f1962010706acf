// The host's floating point on SIMD lanes. It rounds to nearest, with ties to even, and keeps no flags.
import { type Format, formats } from '../../../isa/float/format.ts';
import type { Code } from '../../../wasm/code.ts';
import type { Locals } from '../../../wasm/locals.ts';
import { f32x4, f64x2, integerShapes, v128 } from '../../../wasm/simd.ts';

export const both = (...conditions: Code[]): Code => conditions.reduce((a, b) => v128.and(a, b));
export const eitherOf = (...conditions: Code[]): Code => conditions.reduce((a, b) => v128.or(a, b));

/** Operands may be computed more than once, so all but the cheapest go through `keep`. */
export class FloatLanes {
  readonly format: Format;
  readonly math: typeof f32x4;
  readonly zero: Code;
  private readonly locals: Locals;
  private readonly steps: Code[];

  /** What is kept is added to `steps`, which must run before it is used. */
  constructor(bits: number, locals: Locals, steps: Code[]) {
    this.format = formats[bits];
    this.math = bits === 32 ? f32x4 : f64x2;
    this.zero = this.pattern(0n);
    this.locals = locals;
    this.steps = steps;
  }

  get precision(): number {
    return this.format.fractionBits + 1;
  }

  at(bits: number): FloatLanes {
    return new FloatLanes(bits, this.locals, this.steps);
  }

  keep(value: Code): Code {
    const local = this.locals.scratch('v128');
    this.steps.push(local.set(value));
    return local.get;
  }

  pattern(bits: bigint): Code {
    const { splat, scalar } = integerShapes[this.format.bits];
    return splat(scalar.const(bits));
  }

  /** The number must be one that the format has. */
  number(value: number): Code {
    if (this.format.bits === 64) return this.pattern(new BigInt64Array(Float64Array.of(value).buffer)[0]);
    return this.pattern(BigInt(new Int32Array(Float32Array.of(value).buffer)[0]));
  }

  isZero(value: Code): Code {
    return this.math.eq(value, this.zero);
  }

  isNumber(value: Code): Code {
    return this.math.eq(value, value);
  }

  isFinite(value: Code): Code {
    return this.isZero(this.math.sub(value, value));
  }

  /** Whether it is above the least normal number times two to the power `margin`. */
  isClearOfUnderflow(value: Code, margin = 0): Code {
    const least = BigInt(1 + margin) << BigInt(this.format.fractionBits);
    return this.math.gt(this.math.abs(value), this.pattern(least));
  }

  /** Taking the larger operand from a rounded sum is exact, so the other comes back only if nothing was lost. */
  isExactSum(a: Code, b: Code, sum: Code): Code {
    const { eq, sub } = this.math;
    return both(eq(sub(sum, a), b), eq(sub(sum, b), a));
  }

  /** What rounding took from `a + b`, by Knuth's two-sum. An overflow on the way gives NaN. */
  sumError(a: Code, b: Code, sum: Code): Code {
    const { add, sub } = this.math;
    const partOfB = this.keep(sub(sum, a));
    return this.keep(add(sub(a, sub(sum, partOfB)), sub(b, partOfB)));
  }

  /** Whether what rounding took from the product is too large to underflow. */
  hasProductError(a: Code, b: Code, product: Code): Code {
    return eitherOf(this.isClearOfUnderflow(product, this.precision + 1), this.isZero(a), this.isZero(b));
  }

  /** What rounding took from `a * b`, by Dekker's method, given `hasProductError`. After an overflow it is not finite. */
  productError(a: Code, b: Code, product: Code): Code {
    const { add, sub, mul } = this.math;
    const [[aHigh, aLow], [bHigh, bLow]] = [this.halves(a), this.halves(b)];
    const middle = add(add(sub(mul(aHigh, bHigh), product), mul(aHigh, bLow)), mul(aLow, bHigh));
    return this.keep(add(middle, mul(aLow, bLow)));
  }

  /** Whether `a * b` is exactly `wanted`. */
  isExactProduct(a: Code, b: Code, wanted: Code): Code {
    const { eq, mul } = this.math;
    return both(
      eq(mul(a, b), wanted),
      this.hasProductError(a, b, wanted),
      this.isZero(this.productError(a, b, wanted)),
    );
  }

  /** Veltkamp's split into two numbers so short that their products are exact. */
  private halves(value: Code): [Code, Code] {
    const { sub, mul } = this.math;
    const scaled = this.keep(mul(value, this.number(2 ** Math.ceil(this.precision / 2) + 1)));
    const high = this.keep(sub(scaled, sub(scaled, value)));
    return [high, this.keep(sub(value, high))];
  }
}
