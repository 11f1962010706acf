// Signed elements of 4, 8 or 16 bits, the first in the lowest bits.

export function readPacked(bytes: Uint8Array, index: number, bits: number): number {
  if (bits === 16) return ((bytes[2 * index + 1] << 24) >> 16) | bytes[2 * index];
  if (bits === 8) return (bytes[index] << 24) >> 24;
  return (bytes[index >> 1] << (index & 1 ? 24 : 28)) >> 28;
}

/** Bits of the value that do not fit are dropped. */
export function writePacked(bytes: Uint8Array, index: number, bits: number, value: number): void {
  if (bits === 16) {
    bytes[2 * index] = value;
    bytes[2 * index + 1] = value >> 8;
  } else if (bits === 8) {
    bytes[index] = value;
  } else {
    const shift = 4 * (index & 1);
    bytes[index >> 1] = (bytes[index >> 1] & ~(0xf << shift)) | ((value & 0xf) << shift);
  }
}

export function unpack(bytes: Uint8Array, count: number, bits: number): Int32Array {
  const elements = new Int32Array(count);
  for (let index = 0; index < count; index++) elements[index] = readPacked(bytes, index, bits);
  return elements;
}
