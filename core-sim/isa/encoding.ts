import type { Encoding, InstructionRow } from './instruction.ts';
import { type Operand, operands, placeOperand } from './operands.ts';

/** The major opcodes, under the specification's names. */
export const Opcode = {
  LOAD: 0x03,
  LOAD_FP: 0x07,
  MISC_MEM: 0x0f,
  OP_IMM: 0x13,
  AUIPC: 0x17,
  OP_IMM_32: 0x1b,
  STORE: 0x23,
  STORE_FP: 0x27,
  AMO: 0x2f,
  OP: 0x33,
  LUI: 0x37,
  OP_32: 0x3b,
  MADD: 0x43,
  MSUB: 0x47,
  NMSUB: 0x4b,
  NMADD: 0x4f,
  OP_FP: 0x53,
  OP_V: 0x57,
  BRANCH: 0x63,
  JALR: 0x67,
  JAL: 0x6f,
  SYSTEM: 0x73,
  CUSTOM_0: 0x0b,
  CUSTOM_1: 0x2b,
  CUSTOM_2: 0x5b,
  CUSTOM_3: 0x7b,
} as const;

export const OPCODE_BITS = 0x7f;

/** A row's `match` from the fixed fields of the R format. */
export function encoding(opcode: number, funct3 = 0, funct7 = 0, rs2 = 0): number {
  return ((funct7 << 25) | (rs2 << 20) | (funct3 << 12) | opcode) >>> 0;
}

/** The operands that a row's syntax can name. */
export function operandTableOf(row: Pick<Encoding, 'operands'>): Readonly<Record<string, Operand>> {
  return row.operands ? { ...operands, ...row.operands } : operands;
}

const DESTINATION_AS_SOURCE: Operand = { ...operands.rd, field: 'rs3' };

const operandsBySyntax = new Map<string, readonly Operand[]>();

/** A row's operands in the order written. A word of the syntax that names none, such as `v0`, stands for itself. */
export function operandsOf(row: Pick<InstructionRow, 'syntax' | 'operands' | 'readsDestination'>): readonly Operand[] {
  const { syntax } = row;
  let found = row.operands ? undefined : operandsBySyntax.get(syntax);
  if (!found) {
    const table = operandTableOf(row);
    found = (syntax.match(/\w+/g) ?? []).filter((name) => Object.hasOwn(table, name)).map((name) => table[name]);
    if (!row.operands) operandsBySyntax.set(syntax, found);
  }
  return row.readsDestination ? [...found, DESTINATION_AS_SOURCE] : found;
}

/** The bits of a word that must equal the row's `match`. */
export function maskOf(row: Encoding): number {
  return ~operandsOf(row).reduce((free, operand) => free | placeOperand(operand, -1), row.ignoredBits ?? 0) >>> 0;
}
