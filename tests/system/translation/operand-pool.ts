// The data from which random programs take their operands.
import type { EdgeValues } from '../../support/edge-values.ts';

export const POOL_ADDRESS = 0x8010_0000;

/** Each section is this long. An access may run on into the next one. */
export const SECTION_BYTES = 4096;

export type Kind = 'integer' | 'small' | 'float' | 'ordinary' | 'exact';

const WIDTHS = [8, 16, 32, 64];
const KINDS: readonly Kind[] = ['integer', 'small', 'float', 'ordinary', 'exact'];

export const POOL_BYTES = WIDTHS.length * KINDS.length * SECTION_BYTES;

export function sectionAddress(kind: Kind, bits: number): number {
  return POOL_ADDRESS + (KINDS.indexOf(kind) * WIDTHS.length + WIDTHS.indexOf(bits)) * SECTION_BYTES;
}

function patternOf(value: number, bits: number): bigint {
  if (bits === 64) return new BigUint64Array(Float64Array.of(value).buffer)[0];
  return BigInt(new Uint32Array(Float32Array.of(value).buffer)[0]);
}

/** Edge values never take the shortcuts for long, so there are also numbers such as real programs have. */
function draw(random: EdgeValues, kind: Kind, bits: number): bigint {
  if (kind === 'small') return random.bits(random.pick([2, 4, 6, 8]));
  if (kind === 'integer' || bits === 8) return random.integer(bits);
  if (kind === 'float' || bits === 16) return random.float(bits);
  if (kind === 'exact') return patternOf((random.below(33) - 16) / 4, bits);
  return patternOf((Number(random.bits(53)) / 2 ** 52 - 1) * 2 ** random.below(12), bits);
}

export function operandPool(random: EdgeValues): Uint8Array {
  const pool = Buffer.alloc(POOL_BYTES + 8);
  for (const kind of KINDS) {
    for (const bits of WIDTHS) {
      const start = sectionAddress(kind, bits) - POOL_ADDRESS;
      for (let at = 0; at < SECTION_BYTES; at += bits / 8) pool.writeBigUInt64LE(draw(random, kind, bits), start + at);
    }
  }
  return pool;
}
