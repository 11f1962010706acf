// The functions that translated code can call outside WebAssembly.
import { call, type Code } from '../../wasm/code.ts';
import type { Signature } from '../../wasm/module.ts';

export const MOST_FLOAT_ARGUMENTS = 4;

export interface Imports {
  /** Carries out the instruction at `site`. A trap is thrown right through the translated code. */
  interpret(site: number, traceBytes: number, wordsBefore: number, retired: number): void;
  /** Applies an exact floating-point function. */
  float(position: number, mode: number, isUnsigned: number, ...args: bigint[]): bigint;
}

export const importSignatures: Readonly<Record<keyof Imports, Signature>> = {
  interpret: { parameters: ['i32', 'i32', 'i32', 'i32'] },
  float: { parameters: ['i32', 'i32', 'i32', ...Array<'i64'>(MOST_FLOAT_ARGUMENTS).fill('i64')], result: 'i64' },
};

export function callImport(name: keyof Imports, ...args: Code[]): Code {
  return call(Object.keys(importSignatures).indexOf(name), ...args);
}
