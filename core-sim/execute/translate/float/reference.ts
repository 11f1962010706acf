// Lets translated code call the exact functions that the interpreter uses.
import type { IntegerFunction } from '../../../expression/integer-functions.ts';
import type { Hart } from '../../../hart/hart.ts';
import { floatEnvironment } from '../../../isa/float/environment.ts';
import { floatFunctions } from '../../../isa/float/functions.ts';
import { estimateFunctions } from '../../../isa/vector/estimate-functions.ts';
import { callImport, type Imports, MOST_FLOAT_ARGUMENTS } from '../imports.ts';
import type { Code } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/numeric.ts';

/** Translated code names a function by its position here. */
const NAMES = [
  ...(['fadd', 'fsub', 'fmul', 'fdiv', 'fsqrt', 'fma', 'feq', 'flt', 'fle', 'fmin', 'fmax', 'fclass'] as const),
  ...(['fconvert', 'ftoi', 'ftou', 'itof', 'frec7', 'frsqrt7'] as const),
];

export type ReferenceName = (typeof NAMES)[number];

export interface Reference {
  readonly name: ReferenceName;
  /** A RoundingMode that is neither reserved nor dynamic. */
  readonly mode: number;
  /** The arguments before its operands. */
  readonly widths: readonly number[];
  /** Set if the top bit of an operand's i64 is not a sign. */
  readonly isUnsigned?: boolean;
}

export function callReference({ name, mode, widths, isUnsigned }: Reference, operands: readonly Code[]): Code {
  const given = [...widths.map((bits) => i64.const(bits)), ...operands];
  const args = Array.from({ length: MOST_FLOAT_ARGUMENTS }, (_, index) => given[index] ?? i64.const(0));
  return callImport('float', i32.const(NAMES.indexOf(name)), i32.const(mode), i32.const(isUnsigned ? 1 : 0), ...args);
}

export function referenceImport(hart: Hart): Imports['float'] {
  const byMode: Readonly<Record<string, IntegerFunction>>[] = [];
  return (position, mode, isUnsigned, ...args) => {
    byMode[mode] ??= { ...floatFunctions(hart, mode), ...estimateFunctions(floatEnvironment(hart, mode)) };
    return byMode[mode][NAMES[position]](...(isUnsigned ? args.map((each) => BigInt.asUintN(64, each)) : args));
  };
}
