// The functions that translated code can call outside WebAssembly.
import { call, type Code } from './wasm/code.ts';
import type { Signature } from './wasm/module.ts';

export interface Imports {
  /** Carries out the instruction at `site`. A trap is thrown right through the translated code. */
  interpret(site: number, traceBytes: number, retired: number): void;
}

export const importSignatures: Readonly<Record<keyof Imports, Signature>> = {
  interpret: { parameters: ['i32', 'i32', 'i32'] },
};

export function callImport(name: keyof Imports, ...args: Code[]): Code {
  return call(Object.keys(importSignatures).indexOf(name), ...args);
}
