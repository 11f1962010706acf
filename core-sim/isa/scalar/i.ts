import { encoding, Opcode } from '../encoding.ts';
import { inExtension, onlyAt, type RowBody } from '../instruction.ts';
import { compute, immediate, op, op32, opImm, opImm32, registers, shiftImmediate } from './formats.ts';

function load(name: string, funct3: number, bytes: number, formula: string): RowBody {
  const match = encoding(Opcode.LOAD, funct3);
  return { name, syntax: 'rd, imm12(rs1)', match, timing: 'load', semantics: { kind: 'load', bytes, formula } };
}

function store(name: string, funct3: number, bytes: number): RowBody {
  const match = encoding(Opcode.STORE, funct3);
  return { name, syntax: 'rs2, storeOffset(rs1)', match, timing: 'store', semantics: { kind: 'store', bytes } };
}

function branch(name: string, funct3: number, formula: string): RowBody {
  const match = encoding(Opcode.BRANCH, funct3);
  return { name, syntax: 'rs1, rs2, branchTarget', match, timing: 'branch', semantics: { kind: 'branch', formula } };
}

/** The fence mode, rs1 and rd are reserved, and a core must treat any value there as a plain fence. */
const FENCE_RESERVED = 0xf00f8f80;

export const baseInteger = inExtension('i', [
  compute('lui', 'rd, imm20', Opcode.LUI, 'sext(imm << 12, 32)'),
  compute('auipc', 'rd, imm20', Opcode.AUIPC, 'pc + sext(imm << 12, 32)'),
  {
    name: 'jal',
    syntax: 'rd, jumpTarget',
    match: Opcode.JAL,
    timing: 'jump',
    semantics: { kind: 'jump', formula: 'pc + imm' },
  },
  {
    name: 'jalr',
    syntax: 'rd, imm12(rs1)',
    match: Opcode.JALR,
    timing: 'jumpRegister',
    semantics: { kind: 'jump', formula: '(rs1 + imm) & ~1' },
  },

  branch('beq', 0, 'rs1 == rs2'),
  branch('bne', 1, 'rs1 != rs2'),
  branch('blt', 4, 'rs1 < rs2'),
  branch('bge', 5, 'rs1 >= rs2'),
  branch('bltu', 6, 'unsigned(rs1) < unsigned(rs2)'),
  branch('bgeu', 7, 'unsigned(rs1) >= unsigned(rs2)'),

  load('lb', 0, 1, 'loaded'),
  load('lh', 1, 2, 'loaded'),
  load('lw', 2, 4, 'loaded'),
  load('lbu', 4, 1, 'unsigned(loaded)'),
  load('lhu', 5, 2, 'unsigned(loaded)'),
  store('sb', 0, 1),
  store('sh', 1, 2),
  store('sw', 2, 4),

  immediate('addi', opImm(0), 'rs1 + imm'),
  immediate('slti', opImm(2), 'rs1 < imm'),
  immediate('sltiu', opImm(3), 'unsigned(rs1) < zext(imm, xlen)'),
  immediate('xori', opImm(4), 'rs1 ^ imm'),
  immediate('ori', opImm(6), 'rs1 | imm'),
  immediate('andi', opImm(7), 'rs1 & imm'),
  ...shiftImmediate('slli', opImm(1), 'rs1 << imm'),
  ...shiftImmediate('srli', opImm(5), 'unsigned(rs1) >> imm'),
  ...shiftImmediate('srai', opImm(5, 0x20), 'rs1 >> imm'),

  registers('add', op(0), 'rs1 + rs2'),
  registers('sub', op(0, 0x20), 'rs1 - rs2'),
  registers('sll', op(1), 'rs1 << (rs2 & (xlen - 1))'),
  registers('slt', op(2), 'rs1 < rs2'),
  registers('sltu', op(3), 'unsigned(rs1) < unsigned(rs2)'),
  registers('xor', op(4), 'rs1 ^ rs2'),
  registers('srl', op(5), 'unsigned(rs1) >> (rs2 & (xlen - 1))'),
  registers('sra', op(5, 0x20), 'rs1 >> (rs2 & (xlen - 1))'),
  registers('or', op(6), 'rs1 | rs2'),
  registers('and', op(7), 'rs1 & rs2'),

  {
    name: 'fence',
    syntax: 'predecessors, successors',
    match: Opcode.MISC_MEM,
    ignoredBits: FENCE_RESERVED,
    timing: 'fence',
    // One hart sees its own accesses in order, so a fence only takes time.
    semantics: { kind: 'routine', run: () => undefined },
  },

  ...onlyAt(64, [
    load('lwu', 6, 4, 'unsigned(loaded)'),
    load('ld', 3, 8, 'loaded'),
    store('sd', 3, 8),
    immediate('addiw', opImm32(0), 'sext(rs1 + imm, 32)'),
    compute('slliw', 'rd, rs1, shamt5', opImm32(1), 'sext(rs1 << imm, 32)'),
    compute('srliw', 'rd, rs1, shamt5', opImm32(5), 'sext(zext(rs1, 32) >> imm, 32)'),
    compute('sraiw', 'rd, rs1, shamt5', opImm32(5, 0x20), 'sext(rs1, 32) >> imm'),
    registers('addw', op32(0), 'sext(rs1 + rs2, 32)'),
    registers('subw', op32(0, 0x20), 'sext(rs1 - rs2, 32)'),
    registers('sllw', op32(1), 'sext(rs1 << (rs2 & 31), 32)'),
    registers('srlw', op32(5), 'sext(zext(rs1, 32) >> (rs2 & 31), 32)'),
    registers('sraw', op32(5, 0x20), 'sext(rs1, 32) >> (rs2 & 31)'),
  ]),
]);
