// Random instructions of the vector rows, for the comparisons with QEMU.
import { operandsOf } from '../../../core-sim/isa/encoding.ts';
import type { Instruction, InstructionRow } from '../../../core-sim/isa/instruction.ts';
import type { Isa } from '../../../core-sim/isa/isa-string.ts';
import { type Fields, operands, placeOperand } from '../../../core-sim/isa/operands.ts';
import { instructionTable } from '../../../core-sim/isa/table.ts';
import { decodeVtype, isSupportedVtype } from '../../../core-sim/isa/vector/vtype.ts';
import type { EdgeValues } from '../../support/edge-values.ts';

/** Every SEW and LMUL at ELEN 64, undisturbed. */
export const VTYPES = Array.from({ length: 32 }, (_, bits) => bits).filter((bits) => isSupportedVtype(bits, 64));

/** The scalar registers that the instructions name: a0 or fa0, a1, and a2 or fa2. */
const SCALAR_REGISTERS: Partial<Fields> = { rs1: 10, rs2: 11, rd: 12 };

export function vectorRows({ xlen, extensions }: Isa): InstructionRow[] {
  return instructionTable.filter(
    (row) =>
      row.timing.startsWith('vector') &&
      (row.xlen ?? xlen) === xlen &&
      row.extensions.every((extension) => extensions.has(extension)),
  );
}

export function showVtype(bits: number): string {
  const { sew, lmul, tailAgnostic, maskAgnostic } = decodeVtype(bits);
  return `e${sew} m${lmul < 1 ? `f${1 / lmul}` : lmul} t${tailAgnostic ? 'a' : 'u'} m${maskAgnostic ? 'a' : 'u'}`;
}

/** Groups that are legal at every vtype that the row allows. */
export function separateRegisters(): () => number {
  let next = 0;
  return () => (next += 8);
}

/** Groups that lie close together, so that they often overlap in the ways that are allowed and those that are not. */
export function crowdedRegisters(values: EdgeValues): () => number {
  const alignment = values.pick([1, 1, 2, 4, 8]);
  const lowest = values.pick([0, 8, 16, 24, 32 - 2 * alignment]);
  return () => (lowest + alignment * values.below(values.pick([2, 2, 4, 8]))) % 32;
}

export function instructionOf(row: InstructionRow, nextRegister: () => number, values: EdgeValues, vm: number) {
  const fields: Fields = { rd: 0, rs1: 0, rs2: 0, rs3: 0, imm: 0, control: 0, vm: 1 };
  let word = row.match;
  for (const operand of operandsOf(row)) {
    const { field, kind, signed } = operand;
    if (kind === 'v') fields[field] = nextRegister();
    else if (kind === 'mask') fields.vm = vm;
    else if (kind === 'integer') fields.imm = values.pick([0, 1, 31, values.below(32)]) - (signed ? 16 : 0);
    else fields[field] = SCALAR_REGISTERS[field] ?? 0;
    word = (word | placeOperand(operand, fields[field])) >>> 0;
  }
  return { ...fields, row, word, pc: 0, size: 4 } satisfies Instruction;
}

/** Written out here, so that LLVM checks the row's name and the order of its operands as well as its encoding. */
export function assemblyOf(instruction: Instruction): string {
  const { name, syntax } = instruction.row;
  const written = syntax.replace(', vm', instruction.vm ? '' : ', v0.t').replace(/\w+/g, (word) => {
    if (!Object.hasOwn(operands, word)) return word;
    const { kind, field } = operands[word];
    return `${kind === 'integer' ? '' : kind}${instruction[field]}`;
  });
  return `${name} ${written}`;
}
