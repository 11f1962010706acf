// Random programs are built as words, since assembly cannot spell reserved operands.
import { operandsOf } from '../../../core-sim/isa/encoding.ts';
import type { InstructionRow } from '../../../core-sim/isa/instruction.ts';
import { type Fields, placeOperand } from '../../../core-sim/isa/operands.ts';
import { instructionTable } from '../../../core-sim/isa/table.ts';

export type Words = readonly number[];

/** Registers from `scratch` up belong to the frame of the program. Random instructions never write them. */
export const Register = { scratch: 25, cursor: 26, link: 27, log: 28, rounds: 29, inner: 30, handler: 31 } as const;

export function encode(row: InstructionRow, fields: Partial<Fields>): number {
  const place = (word: number, operand: Parameters<typeof placeOperand>[0]) =>
    word | placeOperand(operand, fields[operand.field] ?? (operand.field === 'vm' ? 1 : 0));
  return operandsOf(row).reduce(place, row.match) >>> 0;
}

const rowsByName = new Map(instructionTable.map((row) => [row.name, row]));

export function op(name: string, fields: Partial<Fields> = {}): number {
  return encode(rowsByName.get(name)!, fields);
}

export const addi = (rd: number, rs1: number, imm: number) => op('addi', { rd, rs1, imm });

/** An address below 2^32, at either XLEN: half of it, doubled. */
export function loadAddress(rd: number, address: number): Words {
  const half = address / 2;
  return [
    op('lui', { rd, imm: (half + 0x800) >> 12 }),
    addi(rd, rd, half & 0xfff),
    op('add', { rd, rs1: rd, rs2: rd }),
  ];
}
