// IEEE 754 binary formats. A bit pattern is an unsigned bigint.

export interface Format {
  readonly bits: number;
  readonly fractionBits: number;
  /** The power of two that the last bit of a subnormal number stands for. */
  readonly leastExponent: number;
  readonly signBit: bigint;
  /** The patterns of positive infinity and of the only NaN that RISC-V arithmetic gives. */
  readonly infinity: bigint;
  readonly canonicalNan: bigint;
}

export function binaryFormat(exponentBits: number, fractionBits: number): Format {
  const bias = 2 ** (exponentBits - 1) - 1;
  const infinity = BigInt(2 ** exponentBits - 1) << BigInt(fractionBits);
  return {
    bits: 1 + exponentBits + fractionBits,
    fractionBits,
    leastExponent: 1 - bias - fractionBits,
    signBit: 1n << BigInt(exponentBits + fractionBits),
    infinity,
    canonicalNan: infinity | (1n << BigInt(fractionBits - 1)),
  };
}

/** By width in bits. */
export const formats: Readonly<Record<number, Format>> = {
  16: binaryFormat(5, 10),
  32: binaryFormat(8, 23),
  64: binaryFormat(11, 52),
};

/** Exactly `significand * 2 ** exponent`, with a sign. The significand may have any number of bits. */
export interface Finite {
  readonly kind: 'finite';
  readonly negative: boolean;
  readonly significand: bigint;
  readonly exponent: number;
}

export type Value =
  | Finite
  | { readonly kind: 'infinite'; readonly negative: boolean }
  /** A signalling NaN raises the invalid flag once it is used, so it also stands for an invalid operation's result. */
  | { readonly kind: 'nan'; readonly signalling: boolean };

export function finite(negative: boolean, significand: bigint, exponent: number): Finite {
  return { kind: 'finite', negative, significand, exponent };
}

export function isZero(value: Value): boolean {
  return value.kind === 'finite' && value.significand === 0n;
}

export function isSignalling(value: Value): boolean {
  return value.kind === 'nan' && value.signalling;
}

export function magnitudeOf({ signBit }: Format, pattern: bigint): bigint {
  return pattern & (signBit - 1n);
}

export function signOf({ signBit }: Format, pattern: bigint): bigint {
  return pattern & signBit;
}

/** The value of the low bits of `pattern`. */
export function unpack(format: Format, pattern: bigint): Value {
  const { fractionBits, leastExponent, infinity, canonicalNan } = format;
  const negative = signOf(format, pattern) !== 0n;
  const magnitude = magnitudeOf(format, pattern);
  if (magnitude > infinity) return { kind: 'nan', signalling: magnitude < canonicalNan };
  if (magnitude === infinity) return { kind: 'infinite', negative };
  const biasedExponent = Number(magnitude >> BigInt(fractionBits));
  if (biasedExponent === 0) return finite(negative, magnitude, leastExponent);
  const significand = (1n << BigInt(fractionBits)) | BigInt.asUintN(fractionBits, magnitude);
  return finite(negative, significand, leastExponent + biasedExponent - 1);
}

export function bitLength(value: bigint): number {
  const digits = value.toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(Number.parseInt(digits[0], 16));
}
