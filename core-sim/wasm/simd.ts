// WebAssembly's 128-bit instructions, under the specification's names.
import { type Code, unsignedLeb } from './code.ts';
import { i32, i64, type IntegerType, type Load, loading, numbered, type Operation, storing } from './numeric.ts';

export const SIMD_BYTES = 16;
export const SIMD_BITS = 8 * SIMD_BYTES;

const simd = (opcode: number): Code => [0xfd, unsignedLeb(opcode)];
const counting = <Names extends string>(first: number, names: Names): ReturnType<typeof numbered<Names>> =>
  numbered(first, names, simd);
const bytesFrom = (byteAt: (index: number) => number): Code =>
  Array.from({ length: SIMD_BYTES }, (_, index) => byteAt(index));

export const v128 = {
  const: (byteAt: (index: number) => number): Code => [simd(0x0c), bytesFrom(byteAt)],
  /** Picks each byte of the result from those of `value`. */
  shuffle: (value: Code, sourceOf: (index: number) => number): Code => [
    [value, v128.const(() => 0)],
    [simd(0x0d), bytesFrom(sourceOf)],
  ],
  ...counting(0x4d, 'not and andnot or xor bitselect any_true'),
  /** Reads at least the low `bytes` bytes, which is a power of two. */
  load: (bytes: number): Load => loading(simd(bytes === SIMD_BYTES ? 0x00 : 0x07 + Math.log2(bytes))),
  /** Writes only the low `bytes` bytes. */
  store: (bytes: number, address: Code, value: Code): Code =>
    bytes === SIMD_BYTES
      ? storing(simd(0x0b))(address, 0, value)
      : [storing(simd(0x58 + Math.log2(bytes)))(address, 0, value), 0],
};

/** The operations on integer lanes of one width. WebAssembly lacks some at some widths. */
export interface IntegerShape {
  readonly scalar: IntegerType;
  readonly splat: Operation;
  readonly bitmask: Operation;
  readonly operations: Readonly<Record<string, Operation | undefined>>;
}

const TESTS = 'eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u';

/** Most opcodes of one width are 32 above those of the width before. */
function integerShape(order: number, operations: IntegerShape['operations']): IntegerShape {
  const first = 0x60 + 0x20 * order;
  return {
    scalar: order === 3 ? i64 : i32,
    ...counting(0x0f + order, 'splat'),
    ...counting(first + 0x04, 'bitmask'),
    operations: {
      ...(order > 0 ? { ...counting(first + 0x07, 'extend_low_s'), ...counting(first + 0x15, 'mul') } : {}),
      ...counting(first + 0x0b, 'shl shr_s shr_u add'),
      ...counting(first + 0x11, 'sub'),
      ...(order < 3 ? counting(first + 0x16, 'min_s min_u max_s max_u') : {}),
      ...operations,
    },
  };
}

/** By the bits in a lane. */
export const integerShapes: Readonly<Record<number, IntegerShape>> = {
  8: integerShape(0, counting(0x23, TESTS)),
  16: integerShape(1, counting(0x2d, TESTS)),
  32: integerShape(2, counting(0x37, TESTS)),
  64: integerShape(3, counting(0xd6, 'eq ne lt_s gt_s le_s ge_s')),
};

const FLOAT_TESTS = 'eq ne lt gt le ge';
const FLOAT_ARITHMETIC = 'sqrt add sub mul div min max';

export const f32x4 = {
  ...counting(0x41, FLOAT_TESTS),
  ...counting(0x67, 'ceil floor trunc nearest'),
  ...counting(0xe0, 'abs neg'),
  ...counting(0xe3, FLOAT_ARITHMETIC),
};

export const f64x2: typeof f32x4 = {
  ...counting(0x47, FLOAT_TESTS),
  ...counting(0x74, 'ceil floor'),
  ...counting(0x7a, 'trunc'),
  ...counting(0x94, 'nearest'),
  ...counting(0xec, 'abs neg'),
  ...counting(0xef, FLOAT_ARITHMETIC),
};

export const simdConversions = {
  ...counting(0x5e, 'demote_f64x2_zero promote_low_f32x4'),
  ...counting(0xf8, 'trunc_sat_f32x4_s trunc_sat_f32x4_u convert_i32x4_s convert_i32x4_u'),
};

/** The opcodes that extract a lane. The next one replaces it. */
const LANE_ACCESS = { i32: 0x1b, i64: 0x1d, f32: 0x1f, f64: 0x21 } as const;

export function extractLane(type: keyof typeof LANE_ACCESS, lanes: Code, lane: number): Code {
  return [lanes, simd(LANE_ACCESS[type]), lane];
}

export function replaceLane(type: keyof typeof LANE_ACCESS, lanes: Code, lane: number, value: Code): Code {
  return [lanes, value, simd(LANE_ACCESS[type] + 1), lane];
}
