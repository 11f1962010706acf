/** A function that formulas can call. It takes as many arguments as it declares. */
export type IntegerFunction = (...args: bigint[]) => bigint;

/** Shifts and widths are held to this, so that no formula can ask for an enormous number. */
const WIDEST = 256n;

export function width(bits: bigint): bigint {
  return bits < 0n ? 0n : bits > WIDEST ? WIDEST : bits;
}

const low = (value: bigint, bits: bigint): bigint => BigInt.asUintN(Number(width(bits)), value);
const binary = (value: bigint, bits: bigint): string => (low(value, bits) | (1n << width(bits))).toString(2).slice(1);

function reverse(value: bigint, bits: bigint, groupBits: bigint): bigint {
  let reversed = 0n;
  for (let position = 0n; position < width(bits); position += groupBits) {
    reversed = (reversed << groupBits) | low(value >> position, groupBits);
  }
  return reversed;
}

/** Each `bits` argument says how many low bits of the value to work on. */
export const integerFunctions = {
  abs: (value) => (value < 0n ? -value : value),
  min: (a, b) => (a < b ? a : b),
  max: (a, b) => (a > b ? a : b),
  sext: (value, bits) => BigInt.asIntN(Number(width(bits)), value),
  zext: low,
  bits: (value, highest, lowest) => low(value >> width(lowest), highest - lowest + 1n),
  clz: (value, bits) => BigInt(`${binary(value, bits)}1`.indexOf('1')),
  ctz: (value, bits) => width(bits) - BigInt(binary(value, bits).lastIndexOf('1') + 1),
  popcount: (value, bits) => BigInt(binary(value, bits).replaceAll('0', '').length),
  reverseBits: (value, bits) => reverse(value, bits, 1n),
  reverseBytes: (value, bits) => reverse(value, bits, 8n),
} satisfies Record<string, IntegerFunction>;
