// The compressed instructions. Hints are left in, since each does nothing as the instruction that it stands for.
import type { Extension } from '../extensions.ts';
import type { CompressedRow } from '../instruction.ts';
import type { Xlen } from '../isa-string.ts';

type Body = Omit<CompressedRow, 'extensions'>;

const [ZERO, RA, SP] = [0, 1, 2];
const IN_PLACE = { rs1: 'rd' } as const;

const quadrant = (op: number, funct3: number, rest = 0): number => (funct3 << 13) | rest | op;

function row(name: string, syntax: string, match: number, base: string, implied: Body['implied'] = {}): Body {
  return { name: `c.${name}`, syntax, match, base, implied };
}

const at = (xlen: Xlen, rows: readonly Body[]): Body[] => rows.map((each) => ({ ...each, xlen }));

/** A load and a store, each with a short base register and with the stack pointer. */
function accesses(load: string, store: string, funct3: number, size: 'Word' | 'Double'): Body[] {
  const [loaded, stored, stackLoaded, stackStored] = load.startsWith('f')
    ? ['fdLow', 'fs2Low', 'fd', 'cFs2']
    : ['rdLow', 'rs2Low', 'rdNotZero', 'cRs2'];
  return [
    row(load, `${loaded}, c${size}Offset(rs1High)`, quadrant(0, funct3), load),
    row(store, `${stored}, c${size}Offset(rs1High)`, quadrant(0, funct3 + 4), store),
    row(`${load}sp`, `${stackLoaded}, c${size}StackLoad(sp)`, quadrant(2, funct3), load, { rs1: SP }),
    row(`${store}sp`, `${stackStored}, c${size}StackStore(sp)`, quadrant(2, funct3 + 4), store, { rs1: SP }),
  ];
}

function shifts(amount: string): Body[] {
  return [
    row('slli', `rd, ${amount}`, quadrant(2, 0), 'slli', IN_PLACE),
    row('srli', `rdHigh, ${amount}`, quadrant(1, 4), 'srli', IN_PLACE),
    row('srai', `rdHigh, ${amount}`, quadrant(1, 4, 1 << 10), 'srai', IN_PLACE),
  ];
}

/** `funct` is bits 12 to 10, and the names are in the order of bits 6 and 5. */
function arithmetic(funct: number, names: readonly string[]): Body[] {
  return names.map((name, index) =>
    row(name, 'rdHigh, rs2Low', quadrant(1, 4, (funct << 10) | (index << 5)), name, IN_PLACE),
  );
}

const BIT_12 = 1 << 12;

const integer: Body[] = [
  ...accesses('lw', 'sw', 2, 'Word'),
  row('addi', 'rd, cImm', quadrant(1, 0), 'addi', IN_PLACE),
  row('li', 'rd, cImm', quadrant(1, 2), 'addi', { rs1: ZERO }),
  row('addi4spn', 'rdLow, sp, cStackOffset', quadrant(0, 0), 'addi', { rs1: SP }),
  row('addi16sp', 'sp, cStackStep', quadrant(1, 3, SP << 7), 'addi', { rd: SP, rs1: SP }),
  row('lui', 'rdNotSp, cUpperImm', quadrant(1, 3), 'lui'),
  row('andi', 'rdHigh, cImm', quadrant(1, 4, 2 << 10), 'andi', IN_PLACE),
  ...arithmetic(3, ['sub', 'xor', 'or', 'and']),
  row('mv', 'rd, cRs2NotZero', quadrant(2, 4), 'add', { rs1: ZERO }),
  row('add', 'rd, cRs2NotZero', quadrant(2, 4, BIT_12), 'add', IN_PLACE),
  row('j', 'cJumpTarget', quadrant(1, 5), 'jal', { rd: ZERO }),
  row('jr', 'cRs1NotZero', quadrant(2, 4), 'jalr', { rd: ZERO, imm: 0 }),
  row('jalr', 'cRs1NotZero', quadrant(2, 4, BIT_12), 'jalr', { rd: RA, imm: 0 }),
  row('beqz', 'rs1High, cBranchTarget', quadrant(1, 6), 'beq', { rs2: ZERO }),
  row('bnez', 'rs1High, cBranchTarget', quadrant(1, 7), 'bne', { rs2: ZERO }),
  row('ebreak', '', quadrant(2, 4, BIT_12), 'ebreak'),
  ...at(32, [...shifts('cShamt5'), row('jal', 'cJumpTarget', quadrant(1, 1), 'jal', { rd: RA })]),
  ...at(64, [
    ...shifts('cShamt6'),
    ...accesses('ld', 'sd', 3, 'Double'),
    row('addiw', 'rdNotZero, cImm', quadrant(1, 1), 'addiw', IN_PLACE),
    ...arithmetic(7, ['subw', 'addw']),
  ]),
];

const needing = (extension: Extension, rows: readonly Body[]): CompressedRow[] =>
  rows.map((each) => ({ ...each, extensions: [extension] }));

export const compressedTable: readonly CompressedRow[] = [
  ...needing('zca', integer),
  ...needing('zcf', at(32, accesses('flw', 'fsw', 3, 'Word'))),
  ...needing('zcd', accesses('fld', 'fsd', 1, 'Double')),
];
