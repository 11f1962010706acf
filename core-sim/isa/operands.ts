// Where each operand sits in an instruction word. The decoder, the assembler and the disassembler all read this.

/** The decoded operands. `control` holds whichever of a CSR number, rounding mode, vtype or fence set there is. */
export interface Fields {
  rd: number;
  rs1: number;
  rs2: number;
  rs3: number;
  imm: number;
  control: number;
  /** 0 if v0 masks the instruction, as in the specification. */
  vm: number;
}

/** Bits `high` to `low` of the word are the value's bits from `from` upward. */
export type Slice = readonly [high: number, low: number, from: number];

export type RegisterFile = 'x' | 'f' | 'v';

export interface Operand {
  readonly field: keyof Fields;
  /** How it is written in assembly. A `target` is an offset from the instruction's own address. */
  readonly kind: RegisterFile | 'integer' | 'target' | 'csr' | 'roundingMode' | 'fenceSet' | 'vtype' | 'mask' | 'named';
  /** How each value of a `named` operand is written, such as a register of an extension. */
  readonly names?: readonly string[];
  readonly slices: readonly Slice[];
  readonly signed?: boolean;
  /** A signed value is held, and written, as an unsigned one of this many bits. */
  readonly extendedTo?: number;
  /** Added to the bits: a compressed instruction's 3-bit register field counts from 8. */
  readonly bias?: number;
  /** Values that are reserved, or that encode another instruction. */
  readonly excluded?: readonly number[];
}

type Placement = Omit<Operand, 'field' | 'kind'>;

const register = (kind: RegisterFile, field: keyof Fields, low: number): Operand => ({
  field,
  kind,
  slices: [[low + 4, low, 0]],
});
const shortRegister = (kind: RegisterFile, field: keyof Fields, low: number): Operand => ({
  field,
  kind,
  slices: [[low + 2, low, 0]],
  bias: 8,
});
const except = (value: number, operand: Operand): Operand => ({ ...operand, excluded: [value] });
const signed = (...slices: Slice[]): Operand => ({ field: 'imm', kind: 'integer', slices, signed: true });
const unsigned = (...slices: Slice[]): Operand => ({ field: 'imm', kind: 'integer', slices });
const target = (...slices: Slice[]): Operand => ({ field: 'imm', kind: 'target', slices, signed: true });
const control = (kind: Operand['kind'], ...slices: Slice[]): Operand => ({ field: 'control', kind, slices });

/** An operand in the `rd` field is written; registers in the other fields are read. */
export const operands: Readonly<Record<string, Operand>> = {
  rd: register('x', 'rd', 7),
  rs1: register('x', 'rs1', 15),
  rs2: register('x', 'rs2', 20),
  rs3: register('x', 'rs3', 27),
  fd: register('f', 'rd', 7),
  fs1: register('f', 'rs1', 15),
  fs2: register('f', 'rs2', 20),
  fs3: register('f', 'rs3', 27),
  vd: register('v', 'rd', 7),
  vs1: register('v', 'rs1', 15),
  vs2: register('v', 'rs2', 20),
  vs3: register('v', 'rs3', 7),

  imm12: signed([31, 20, 0]),
  imm20: unsigned([31, 12, 0]),
  storeOffset: signed([31, 25, 5], [11, 7, 0]),
  shamt5: unsigned([24, 20, 0]),
  shamt6: unsigned([25, 20, 0]),
  simm5: signed([19, 15, 0]),
  uimm5: unsigned([19, 15, 0]),
  /** In the places of rs3 and funct3. */
  uimm8: unsigned([31, 27, 3], [14, 12, 0]),
  branchTarget: target([31, 31, 12], [7, 7, 11], [30, 25, 5], [11, 8, 1]),
  jumpTarget: target([31, 31, 20], [19, 12, 12], [20, 20, 11], [30, 21, 1]),

  csr: control('csr', [31, 20, 0]),
  rm: control('roundingMode', [14, 12, 0]),
  vtype10: control('vtype', [29, 20, 0]),
  vtype11: control('vtype', [30, 20, 0]),
  predecessors: control('fenceSet', [27, 24, 0]),
  successors: { field: 'imm', kind: 'fenceSet', slices: [[23, 20, 0]] },
  /** Written `v0.t`, or left out. */
  vm: { field: 'vm', kind: 'mask', slices: [[25, 25, 0]] },

  // Compressed instructions. A short register is in the high field, bits 9 to 7, or the low one, bits 4 to 2.
  rdHigh: shortRegister('x', 'rd', 7),
  rs1High: shortRegister('x', 'rs1', 7),
  rdLow: shortRegister('x', 'rd', 2),
  rs2Low: shortRegister('x', 'rs2', 2),
  fdLow: shortRegister('f', 'rd', 2),
  fs2Low: shortRegister('f', 'rs2', 2),
  rdNotZero: except(0, register('x', 'rd', 7)),
  rdNotSp: except(2, register('x', 'rd', 7)),
  cRs1NotZero: except(0, register('x', 'rs1', 7)),
  cRs2: register('x', 'rs2', 2),
  cRs2NotZero: except(0, register('x', 'rs2', 2)),
  cFs2: register('f', 'rs2', 2),
  cImm: signed([12, 12, 5], [6, 2, 0]),
  cUpperImm: { ...except(0, signed([12, 12, 5], [6, 2, 0])), extendedTo: 20 },
  cShamt5: unsigned([6, 2, 0]),
  cShamt6: unsigned([12, 12, 5], [6, 2, 0]),
  cStackStep: except(0, signed([12, 12, 9], [6, 6, 4], [5, 5, 6], [4, 3, 7], [2, 2, 5])),
  cStackOffset: except(0, unsigned([12, 11, 4], [10, 7, 6], [6, 6, 2], [5, 5, 3])),
  cWordOffset: unsigned([12, 10, 3], [6, 6, 2], [5, 5, 6]),
  cDoubleOffset: unsigned([12, 10, 3], [6, 5, 6]),
  cWordStackLoad: unsigned([12, 12, 5], [6, 4, 2], [3, 2, 6]),
  cDoubleStackLoad: unsigned([12, 12, 5], [6, 5, 3], [4, 2, 6]),
  cWordStackStore: unsigned([12, 9, 2], [8, 7, 6]),
  cDoubleStackStore: unsigned([12, 10, 3], [9, 7, 6]),
  cBranchTarget: target([12, 12, 8], [11, 10, 3], [6, 5, 6], [4, 3, 1], [2, 2, 5]),
  cJumpTarget: target([12, 12, 11], [11, 11, 4], [10, 9, 8], [8, 8, 10], [7, 7, 6], [6, 6, 7], [5, 3, 1], [2, 2, 5]),
};

/** For a count from 1 to 32. All 32 are -1, as in any other bitwise result. */
const ones = (count: number): number => ~(-2 << (count - 1));

/** How many bits the value has, counting low bits that are always zero. */
export function valueBits({ slices }: Placement): number {
  let bits = 0;
  for (const [high, low, from] of slices) bits = Math.max(bits, from + high - low + 1);
  return bits;
}

export function extractOperand(operand: Placement, word: number): number {
  let value = 0;
  for (const [high, low, from] of operand.slices) value |= ((word >>> low) & ones(high - low + 1)) << from;
  if (!operand.signed) return value + (operand.bias ?? 0);
  const unused = 32 - valueBits(operand);
  return ((value << unused) >> unused) & ones(operand.extendedTo ?? 32);
}

/** The bits of a word that hold `value`. Bits that do not fit are dropped. */
export function placeOperand({ slices }: Placement, value: number): number {
  let word = 0;
  for (const [high, low, from] of slices) word |= ((value >> from) & ones(high - low + 1)) << low;
  return word >>> 0;
}

export function fitsOperand(operand: Placement, value: number): boolean {
  return extractOperand(operand, placeOperand(operand, value)) === value && !operand.excluded?.includes(value);
}
