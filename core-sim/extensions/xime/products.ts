// The arithmetic of C += A times B. Each sum takes its products in order of depth.
import type { Tile } from './state.ts';

type Elements = Int8Array | Int16Array | Int32Array | Float32Array | Float64Array;

const CANONICAL_NAN = { 32: 0x7fc00000, 64: 0x7ff80000 };

function elementsOf({ bits, bytes: { buffer, byteOffset, length } }: Tile, isFloat: boolean): Elements {
  const count = length / (bits / 8);
  if (bits === 8) return new Int8Array(buffer, byteOffset, count);
  if (bits === 64) return new Float64Array(buffer, byteOffset, count);
  if (bits === 32) return new (isFloat ? Float32Array : Int32Array)(buffer as ArrayBuffer, byteOffset, count);
  const halves = new Int16Array(buffer, byteOffset, count);
  return isFloat ? new Float32Array(new Int32Array(halves).map((half) => half << 16).buffer) : halves;
}

/** Hosts differ in the NaNs that they make. */
function writeNan({ bits, bytes }: Tile, index: number): void {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + (index * bits) / 8, bits / 32);
  words.set(bits === 64 ? [0, CANONICAL_NAN[64]] : [CANONICAL_NAN[32]]);
}

export function accumulate(c: Tile, a: Tile, b: Tile, isFloat: boolean): void {
  const [sums, left, right] = [c, a, b].map((tile) => elementsOf(tile, isFloat));
  const isSingle = isFloat && c.bits === 32;
  for (let row = 0; row < c.rows; row++) {
    for (let column = 0; column < c.columns; column++) {
      const index = row * c.pitch + column;
      let sum = sums[index];
      for (let step = 0; step < a.columns; step++) {
        const one = left[row * a.pitch + step];
        const other = right[step * b.pitch + column];
        if (!isFloat) sum = (sum + Math.imul(one, other)) | 0;
        else sum = isSingle ? Math.fround(sum + one * other) : sum + one * other;
      }
      if (Number.isNaN(sum)) writeNan(c, index);
      else sums[index] = sum;
    }
  }
}
