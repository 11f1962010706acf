import fc from 'fast-check';
import { formats } from '../../core-sim/isa/float/format.ts';

/** Powers of two near which some format runs out of precision or range, or some integer type ends. */
const EDGE_EXPONENTS = [-150, -126, -25, -14, -1, 0, 1, 7, 10, 15, 23, 31, 52, 63, 127];

/** Seeded random operands that favour the values at which arithmetic goes wrong. All are unsigned bit patterns. */
export class EdgeValues {
  // Drawing hundreds of thousands of values from fast-check takes too long, so only its seed is used.
  private state = BigInt(fc.readConfigureGlobal().seed ?? 1);

  /** Uniform over up to 64 bits, by SplitMix64. */
  bits(count: number): bigint {
    let mixed = (this.state = BigInt.asUintN(64, this.state + 0x9e3779b97f4a7c15n));
    mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 30n)) * 0xbf58476d1ce4e5b9n);
    mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn);
    return BigInt.asUintN(count, mixed ^ (mixed >> 31n));
  }

  below(limit: number): number {
    return Number(this.bits(32)) % limit;
  }

  pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[this.below(choices.length)];
  }

  integer(bits: number): bigint {
    const power = () => 1n << BigInt(this.below(bits));
    const nudge = () => BigInt(this.below(3) - 1);
    const value = this.pick([
      nudge,
      () => (1n << BigInt(bits - 1)) + nudge(),
      () => (1n << BigInt(this.pick([7, 8, 15, 16, 31, 32]))) + nudge(),
      () => power() + nudge(),
      () => power() + this.pick([power(), -power()]) + nudge(),
      () => this.bits(1 + this.below(bits)),
      () => this.bits(bits),
    ])();
    return BigInt.asUintN(bits, this.below(3) === 0 ? -value : value);
  }

  /** A floating-point number of 16, 32 or 64 bits. */
  float(bits: number): bigint {
    const { fractionBits, signBit, infinity, canonicalNan } = formats[bits];
    const sign = this.pick([0n, signBit]);
    if (this.below(6) === 0)
      return sign | this.pick([0n, 0n, 1n, infinity - 1n, infinity, infinity + 1n, canonicalNan]);

    const highest = Number(infinity >> BigInt(fractionBits));
    const bias = highest >> 1;
    const near = this.pick([
      0,
      bias / 2,
      bias,
      bias,
      highest - 1,
      this.below(highest),
      bias + this.pick(EDGE_EXPONENTS),
    ]);
    const exponent = Math.min(Math.max(Math.floor(near) + this.below(3) - 1, 0), highest);
    return sign | (BigInt(exponent) << BigInt(fractionBits)) | this.integer(fractionBits);
  }
}
