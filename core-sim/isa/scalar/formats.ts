// The shapes that scalar rows share.
import { encoding, Opcode } from '../encoding.ts';
import type { RowBody } from '../instruction.ts';
import type { TimingClass } from '../timing-classes.ts';

export function compute(
  name: string,
  syntax: string,
  match: number,
  formula: string,
  timing: TimingClass = 'alu',
): RowBody {
  return { name, syntax, match, timing, semantics: { kind: 'compute', formula } };
}

export function registers(name: string, match: number, formula: string, timing?: TimingClass): RowBody {
  return compute(name, 'rd, rs1, rs2', match, formula, timing);
}

export function immediate(name: string, match: number, formula: string): RowBody {
  return compute(name, 'rd, rs1, imm12', match, formula);
}

/** A row for each XLEN, since the shift amount has one more bit on RV64. */
export function shiftImmediate(name: string, match: number, formula: string): RowBody[] {
  return [
    { ...compute(name, 'rd, rs1, shamt5', match, formula), xlen: 32 },
    { ...compute(name, 'rd, rs1, shamt6', match, formula), xlen: 64 },
  ];
}

export const op = (funct3: number, funct7 = 0, rs2 = 0): number => encoding(Opcode.OP, funct3, funct7, rs2);
export const op32 = (funct3: number, funct7 = 0, rs2 = 0): number => encoding(Opcode.OP_32, funct3, funct7, rs2);
export const opImm = (funct3: number, funct7 = 0, rs2 = 0): number => encoding(Opcode.OP_IMM, funct3, funct7, rs2);
export const opImm32 = (funct3: number, funct7 = 0, rs2 = 0): number => encoding(Opcode.OP_IMM_32, funct3, funct7, rs2);
