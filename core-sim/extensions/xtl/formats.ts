// What the rows of xtl share.
import { encoding, Opcode } from '../../isa/encoding.ts';
import type { Fields, Operand } from '../../isa/operands.ts';
import type { RegisterRun } from '../offloaded.ts';
import { REGISTERS } from './state.ts';

export const Engine = { load: 0, compute: 1, store: 2, reshape: 3 } as const;

export function tensorEncoding(engine: number, funct5: number, funct3: number): number {
  return encoding(Opcode.CUSTOM_2, funct3, (engine << 5) | funct5);
}

const names = Array.from({ length: REGISTERS }, (_, register) => `tl${register}`);
const tensor = (field: keyof Fields, low: number): Operand => ({
  field,
  kind: 'named',
  slices: [[low + 4, low, 0]],
  names,
});

export const operands: Readonly<Record<string, Operand>> = {
  tld: tensor('rd', 7),
  tls1: tensor('rs1', 15),
  tls2: tensor('rs2', 20),
  /** A scalar source, in the usual place of a destination. */
  rs: { field: 'rs3', kind: 'x', slices: [[11, 7, 0]] },
  imm8: { field: 'imm', kind: 'integer', slices: [[27, 20, 0]], signed: true },
};

/** Register 0 never changes, so nothing waits for it. */
export function tensorRegisters(registers: readonly number[], whole = false): RegisterRun[] {
  return registers.flatMap((first) => (first === 0 ? [] : { first, count: 1, own: true, whole }));
}
