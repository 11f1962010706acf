// Rounds a written number to a floating-point format in one step. Going through a double would round twice.
import type { Scanner } from '../source/scanner.ts';

export interface FloatFormat {
  readonly exponentBits: number;
  readonly fractionBits: number;
}

const SPECIAL = /(?:inf(?:inity)?|nan)\b/iy;
const HEXADECIMAL = /0x([\da-f]{0,500})(?:\.([\da-f]{0,500}))?p([+-]?\d+)/iy;
const DECIMAL = /(?=\.?\d)(\d{0,1200})(?:\.(\d{0,1200}))?(?:e([+-]?\d+))?/iy;
/** GNU as allows a letter that says the number is floating-point, as in `0f1.5`. */
const PREFIX = /0[fdr](?=[-+.\d])/iy;
/** Any exponent past this gives zero or infinity. */
const LARGEST_EXPONENT = 5000;

type Ratio = readonly [numerator: bigint, denominator: bigint];

function scaled([numerator, denominator]: Ratio, base: bigint, exponent: number): Ratio {
  const factor = base ** BigInt(Math.min(Math.abs(exponent), LARGEST_EXPONENT));
  return exponent >= 0 ? [numerator * factor, denominator] : [numerator, denominator * factor];
}

function readMagnitude(scanner: Scanner): Ratio {
  const isHexadecimal = scanner.peek(HEXADECIMAL) !== undefined;
  const pattern = isHexadecimal ? HEXADECIMAL : DECIMAL;
  const written = scanner.match(pattern) ?? scanner.fail('a floating-point number');
  pattern.lastIndex = 0;
  const [, whole, fraction = '', exponent = '0'] = pattern.exec(written) ?? [];
  return isHexadecimal
    ? scaled([BigInt(`0x0${whole}${fraction}`), 1n], 2n, Number(exponent) - 4 * fraction.length)
    : scaled([BigInt(whole + fraction), 1n], 10n, Number(exponent) - fraction.length);
}

function floorLog2(ratio: Ratio): number {
  const estimate = ratio[0].toString(2).length - ratio[1].toString(2).length;
  const [numerator, denominator] = scaled(ratio, 2n, -estimate);
  return numerator >= denominator ? estimate : estimate - 1;
}

function roundToEven([numerator, denominator]: Ratio): bigint {
  const [quotient, twiceRemainder] = [numerator / denominator, 2n * (numerator % denominator)];
  return twiceRemainder + (quotient & 1n) > denominator ? quotient + 1n : quotient;
}

function encodeMagnitude(ratio: Ratio, { exponentBits, fractionBits }: FloatFormat): bigint {
  if (ratio[0] === 0n) return 0n;
  const leastExponent = 2 - 2 ** (exponentBits - 1);
  const exponent = Math.max(floorLog2(ratio), leastExponent);
  // The leading one of a normal number carries into the exponent field, as does rounding up.
  return (
    (BigInt(exponent - leastExponent) << BigInt(fractionBits)) + roundToEven(scaled(ratio, 2n, fractionBits - exponent))
  );
}

/** The bits of the nearest value in `format`. */
export function readFloat(scanner: Scanner, format: FloatFormat): bigint {
  const [exponentBits, fractionBits] = [BigInt(format.exponentBits), BigInt(format.fractionBits)];
  scanner.match(PREFIX);
  const sign = BigInt(scanner.match(/[+-]/y) === '-') << (exponentBits + fractionBits);
  const infinity = ((1n << exponentBits) - 1n) << fractionBits;
  const special = scanner.match(SPECIAL)?.toLowerCase();
  if (special) return sign | infinity | (special === 'nan' ? (1n << fractionBits) - 1n : 0n);
  const magnitude = encodeMagnitude(readMagnitude(scanner), format);
  return sign | (magnitude < infinity ? magnitude : infinity);
}
