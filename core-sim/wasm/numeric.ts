// WebAssembly's scalar instructions, under the specification's names. Each takes the code of its operands.
import { type Code, longSignedLeb, signedLeb, unsignedLeb } from './code.ts';

export type Operation = (...operands: Code[]) => Code;

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

/** The instructions whose opcodes count up from `first`. */
export function numbered<Names extends string>(
  first: number,
  names: Names,
  encode = (opcode: number): Code => opcode,
): Record<Words<Names>, Operation> {
  const operations: Record<string, Operation> = {};
  names.split(' ').forEach((name, index) => {
    const opcode = encode(first + index);
    operations[name] = (...operands): Code => [operands, opcode];
  });
  return operations;
}

export type Load = (address: Code, offset?: number) => Code;
export type Store = (address: Code, offset: number, value: Code) => Code;

const ANY_ALIGNMENT = 0;

export function loading(opcode: Code): Load {
  return (address, offset = 0) => [address, opcode, ANY_ALIGNMENT, unsignedLeb(offset)];
}

export function storing(opcode: Code): Store {
  return (address, offset, value) => [address, value, opcode, ANY_ALIGNMENT, unsignedLeb(offset)];
}

const INTEGER_TESTS = 'eqz eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u';
const INTEGER_ARITHMETIC = 'clz ctz popcnt add sub mul div_s div_u rem_s rem_u and or xor shl shr_s shr_u';

export const i32 = {
  type: 'i32' as const,
  bits: 32,
  const: (value: number | bigint): Code => [
    0x41,
    signedLeb(typeof value === 'number' ? value | 0 : Number(BigInt.asIntN(32, value))),
  ],
  ...numbered(0x45, INTEGER_TESTS),
  ...numbered(0x67, INTEGER_ARITHMETIC),
  ...numbered(0xa7, 'wrap_i64'),
  load: loading(0x28),
  store: storing(0x36),
  load8_u: loading(0x2d),
  /** By size in bytes. These loads extend the sign. */
  loads: { 1: loading(0x2c), 2: loading(0x2e), 4: loading(0x28) } as Readonly<Record<number, Load>>,
  stores: { 1: storing(0x3a), 2: storing(0x3b), 4: storing(0x36) } as Readonly<Record<number, Store>>,
  /** By the number of bits whose sign is extended. */
  extensions: { 8: 0xc0, 16: 0xc1 } as Readonly<Record<number, Code | undefined>>,
};

export const i64 = {
  type: 'i64' as const,
  bits: 64,
  const: (value: number | bigint): Code => [0x42, longSignedLeb(BigInt.asIntN(64, BigInt(value)))],
  ...numbered(0x50, INTEGER_TESTS),
  ...numbered(0x79, INTEGER_ARITHMETIC),
  ...numbered(0xac, 'extend_i32_s extend_i32_u'),
  load: loading(0x29),
  store: storing(0x37),
  loads: { 1: loading(0x30), 2: loading(0x32), 4: loading(0x34), 8: loading(0x29) } as typeof i32.loads,
  stores: { 1: storing(0x3c), 2: storing(0x3d), 4: storing(0x3e), 8: storing(0x37) } as typeof i32.stores,
  extensions: { 8: 0xc2, 16: 0xc3, 32: 0xc4 } as typeof i32.extensions,
};

export type IntegerType = typeof i32 | typeof i64;

/** The narrower type that holds this many bits. */
export const integerOf = (bits: number): IntegerType => (bits <= 32 ? i32 : i64);

/** Drops high bits or extends the sign. */
export function convert(value: Code, from: IntegerType, to: IntegerType): Code {
  if (from === to) return value;
  return to === i32 ? i32.wrap_i64(value) : i64.extend_i32_s(value);
}

/** The address to use where an access's offset says it all. */
export const ABSOLUTE = i32.const(0);

/** The conversions of 64-bit integers, which SIMD lacks. */
export const longConversions = {
  f32: numbered(0xb4, 'convert_i64_s convert_i64_u'),
  f64: numbered(0xb9, 'convert_i64_s convert_i64_u'),
  i64: numbered(0x06, 'trunc_sat_f64_s trunc_sat_f64_u', (opcode) => [0xfc, opcode]),
};
