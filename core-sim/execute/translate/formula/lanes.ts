import type { Code } from '../../../wasm/code.ts';
import type { Locals } from '../../../wasm/locals.ts';
import type { IntegerType } from '../../../wasm/numeric.ts';
import type { BitCount, Term } from './term.ts';

export type Signedness = 's' | 'u';
export type Wrapping = 'add' | 'sub' | 'mul' | 'and' | 'or' | 'xor';
export type Ordered = 'min' | 'max' | 'div' | 'rem';
export type Test = 'eq' | 'ne' | `${'lt' | 'le' | 'gt' | 'ge'}_${Signedness}`;
export type Shift = 'shl' | `shr_${Signedness}`;

/**
 * Arithmetic at one width: on a scalar, or on every lane of a SIMD value. An operation that WebAssembly lacks at that
 * width gives up. A condition is in whatever form `select` takes.
 */
export interface Lanes {
  readonly bits: number;
  /** How many values are computed at once. */
  readonly count: number;
  readonly locals: Locals;
  constant(value: bigint): Code;
  /** The same signed value in every lane. */
  fromScalar(value: Code, type: IntegerType): Code;
  /** The numbers that count up from the i32 `first`. */
  indices(first: Code): Code;
  /** Consecutive signed elements of `bits` bits. */
  load(address: Code, offset: number, bits: number): Code;
  store(address: Code, bits: number, value: Code): Code;
  wrapping(operation: Wrapping, a: Code, b: Code): Code;
  /** Division by zero gives what it does in formulas. */
  ordered(operation: Ordered, signedness: Signedness, a: Code, b: Code): Code;
  /** The amount is less than `bits`. */
  shift(operation: Shift, value: Code, amount: Term): Code;
  signExtend(value: Code, bits: number): Code;
  countBits(operation: BitCount, value: Code): Code;
  test(test: Test, a: Code, b: Code): Code;
  select(condition: Code, ifTrue: Code, ifFalse: Code): Code;
  /** 1 where the condition holds, and 0 elsewhere. */
  truth(condition: Code): Code;
  /** A mask is an i32 with a bit for each lane. Those above them are ignored when read, and written as zeros. */
  fromMask(mask: Code): Code;
  toMask(condition: Code): Code;
}
