// CRC-32 as in Ethernet and zlib. A remainder holds the coefficient of x^0 in its top bit.
const POLYNOMIAL = 0xedb88320;
const ONE = 0x80000000;

const timesX = (remainder: number): number => ((remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0)) >>> 0;

/** By the definition, one bit at a time. */
export function checksumOf(bytes: Iterable<number>): number {
  let remainder = ~0;
  for (const byte of bytes) {
    remainder ^= byte;
    for (let bit = 0; bit < 8; bit++) remainder = timesX(remainder);
  }
  return ~remainder >>> 0;
}

function multiply(left: number, right: number): number {
  let product = 0;
  for (let bit = 31; bit >= 0; bit--, right = timesX(right)) if ((left >>> bit) & 1) product ^= right;
  return product >>> 0;
}

/** For each value of a remainder's low byte, what it has become `bytes` bytes later. */
export function advanceTable(bytes: number): number[] {
  let factor = ONE;
  for (let bit = 0; bit < 8 * bytes; bit++) factor = timesX(factor);
  return Array.from({ length: 256 }, (_, byte) => multiply(byte, factor));
}
