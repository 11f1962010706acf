// Short vector programs, for tests that work out their answers from the specification.
import { expect } from 'vitest';
import { readInteger } from '../../core-sim/hart/memory.ts';
import { parseIsa } from '../../core-sim/isa/isa-string.ts';
import { assemble } from '../../core-sim/program/assembler/assemble.ts';
import type { Program } from '../../core-sim/program/program.ts';
import { DEFAULT_VLEN, executionModes, faultOf, runOnce, type RunOptions } from './run-program.ts';

export const FULL_VECTOR_ISA = 'rv64gv_zvfh';

type Options = Partial<RunOptions>;

/** The program ends by storing v8 to v15 at `result`. It is assembled with every extension, so that the hart judges. */
export function vectorProgram(code: string, { isa = FULL_VECTOR_ISA, vlen = DEFAULT_VLEN }: Options = {}): Program {
  const text = `
    .bss
    result: .zero ${vlen}
    .text
    _start:
      ${code}
      la t0, result; vs8r.v v8, (t0)
      li a7, 93; ecall`;
  return assemble(
    { name: 'vector.s', files: { 'vector.s': text } },
    { isa: parseIsa(`rv${parseIsa(isa).xlen}gv_zvfh`) },
  );
}

/** What `code` leaves in a0 and from v8 on, which must be the same in every mode of execution. */
export function runVector(code: string, options: Options = {}) {
  const program = vectorProgram(code, options);
  const [first, ...others] = Object.values(executionModes).map((mode) => {
    const { exitCode, memory } = runOnce(program, { isa: FULL_VECTOR_ISA, ...options, ...mode });
    const address = program.symbols.get('result')?.address ?? 0;
    return { a0: exitCode, bytes: memory.slice(address, options.vlen ?? DEFAULT_VLEN, 'load').slice() };
  });
  for (const other of others) expect(other, 'the modes of execution disagree').toEqual(first);
  const view = new DataView(first.bytes.buffer);
  /** The first `count` elements of `bits` bits, signed, so that an element of ones reads as -1. */
  const v8 = (bits: number, count: number) =>
    Array.from({ length: count }, (_, index) => Number(readInteger(view, (index * bits) / 8, bits / 8)));
  return { a0: first.a0, v8 };
}

export function vectorFault(code: string, options: Options = {}) {
  return faultOf(vectorProgram(code, options), { isa: FULL_VECTOR_ISA, ...options });
}
