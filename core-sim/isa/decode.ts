import { maskOf, operandsOf } from './encoding.ts';
import type { Instruction, InstructionRow } from './instruction.ts';
import type { Isa } from './isa-string.ts';
import { extractOperand } from './operands.ts';
import { instructionTable } from './table.ts';

const OPCODE_BITS = 0x7f;

interface Candidate {
  readonly row: InstructionRow;
  readonly mask: number;
}

const candidatesByOpcode = new Map<number, readonly Candidate[]>();

/** Grouped on first use, so that a program pays only for the opcodes that it has. */
function candidatesFor(opcode: number): readonly Candidate[] {
  let candidates = candidatesByOpcode.get(opcode);
  if (!candidates) {
    const rows = instructionTable.filter((row) => (row.match & OPCODE_BITS) === opcode);
    candidatesByOpcode.set(opcode, (candidates = rows.map((row) => ({ row, mask: maskOf(row) }))));
  }
  return candidates;
}

/** The length in bytes of the instruction that begins with these 16 bits. */
export function instructionSize(firstParcel: number): number {
  return (firstParcel & 3) === 3 ? 4 : 2;
}

/** The instruction that `word` encodes at this XLEN, whether or not the ISA has its extension. */
export function decode(word: number, pc: number, isa: Isa): Instruction | undefined {
  const row = candidatesFor(word & OPCODE_BITS).find(
    ({ row, mask }) => (word & mask) >>> 0 === row.match && (row.xlen ?? isa.xlen) === isa.xlen,
  )?.row;
  if (!row) return undefined;
  const instruction = { row, pc, word, size: 4, rd: 0, rs1: 0, rs2: 0, rs3: 0, imm: 0, control: 0, vm: 1 };
  for (const operand of operandsOf(row)) instruction[operand.field] = extractOperand(operand, word);
  return instruction;
}

/** Why `isa` cannot run an instruction of this row, or undefined if it can. */
export function whyMissing(row: InstructionRow, isa: Isa): string | undefined {
  const missing = row.extensions.find((extension) => !isa.extensions.has(extension));
  return missing && `${row.name} needs the extension ${missing}, which ${isa.name} lacks`;
}
