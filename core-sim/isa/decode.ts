import { maskOf, OPCODE_BITS, operandsOf } from './encoding.ts';
import type { Extension } from './extensions.ts';
import { instructionSetOf } from './instruction-set.ts';
import type { CompressedRow, Encoding, Instruction, InstructionRow } from './instruction.ts';
import type { Isa } from './isa-string.ts';
import { needsExtension } from './missing-extension.ts';
import { extractOperand, type Fields } from './operands.ts';

/** The quadrant and funct3, which every compressed row fixes. */
const COMPRESSED_OPCODE_BITS = 0xe003;

interface Candidate {
  readonly encoding: Encoding;
  readonly mask: number;
  readonly row: InstructionRow;
  readonly compressed?: CompressedRow;
}

/** The length in bytes of the instruction that begins with these 16 bits. */
export function instructionSize(firstParcel: number): number {
  return (firstParcel & 3) === 3 ? 4 : 2;
}

const opcodeOf = (word: number): number => word & (instructionSize(word) === 4 ? OPCODE_BITS : COMPRESSED_OPCODE_BITS);
const fixedBits = ({ mask }: Candidate): number => mask.toString(2).replaceAll('0', '').length;

export const existsAt = ({ xlen }: Encoding, isa: Isa): boolean => (xlen ?? isa.xlen) === isa.xlen;

/** A special case of another row fixes more bits, and so comes before it. */
function findCandidates(opcode: number, isa: Isa): Candidate[] {
  const { rows, compressedRows } = instructionSetOf(isa);
  const isCandidate = (row: Encoding): boolean => opcodeOf(row.match) === opcode && existsAt(row, isa);
  const whole = rows.filter(isCandidate).map((row) => ({ encoding: row, mask: maskOf(row), row }));
  const short = compressedRows.filter(isCandidate).flatMap((compressed) => {
    const row = rows.find((each) => each.name === compressed.base && existsAt(each, isa));
    return row ? { encoding: compressed, mask: maskOf(compressed), row, compressed } : [];
  });
  return [...whole, ...short].sort((a, b) => fixedBits(b) - fixedBits(a));
}

const candidatesByIsa = new WeakMap<Isa, Map<number, readonly Candidate[]>>();

/** Grouped on first use, so that a program pays only for the opcodes that it has. */
function candidatesFor(opcode: number, isa: Isa): readonly Candidate[] {
  let byOpcode = candidatesByIsa.get(isa);
  if (!byOpcode) candidatesByIsa.set(isa, (byOpcode = new Map()));
  let candidates = byOpcode.get(opcode);
  if (!candidates) byOpcode.set(opcode, (candidates = findCandidates(opcode, isa)));
  return candidates;
}

function matches({ encoding, mask }: Candidate, word: number): boolean {
  if ((word & mask) >>> 0 !== encoding.match) return false;
  return operandsOf(encoding).every((operand) => !operand.excluded?.includes(extractOperand(operand, word)));
}

/** The fields that a compressed row implies, given those that it holds. */
export function impliedFields({ implied }: CompressedRow, fields: Partial<Fields>): Partial<Fields> {
  return Object.fromEntries(
    Object.entries(implied).map(([field, value]) => [field, typeof value === 'number' ? value : fields[value]]),
  );
}

/** The instruction that `word` encodes at this XLEN, whether or not the ISA has its extension. */
export function decode(word: number, pc: number, isa: Isa): Instruction | undefined {
  const found = candidatesFor(opcodeOf(word), isa).find((candidate) => matches(candidate, word));
  if (!found) return undefined;
  const { encoding, row, compressed } = found;
  const size = instructionSize(word);
  const instruction = { row, compressed, pc, word, size, rd: 0, rs1: 0, rs2: 0, rs3: 0, imm: 0, control: 0, vm: 1 };
  for (const operand of operandsOf(encoding)) instruction[operand.field] = extractOperand(operand, word);
  return compressed ? Object.assign(instruction, impliedFields(compressed, instruction)) : instruction;
}

export function missingExtension(row: Encoding, isa: Isa): Extension | undefined {
  return row.extensions.find((extension) => !isa.extensions.has(extension));
}

/** Why `isa` cannot run an instruction of this row, or undefined if it can. */
export function whyMissing(row: Encoding, isa: Isa): string | undefined {
  const missing = missingExtension(row, isa);
  return missing && needsExtension(row.name, missing, isa);
}
