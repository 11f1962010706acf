// The tiles that a machine offers, and how a scalar register describes one.
import type { HartOptions } from '../../hart/hart.ts';

export const Role = { A: 0, B: 1, C: 2 } as const;

/** C (rows by columns) += A (rows by depth) times B (depth by columns). */
export interface Step {
  readonly rows: number;
  readonly depth: number;
  readonly columns: number;
  /** Of an element of A or B. */
  readonly bits: number;
}

export interface Shape {
  readonly rows: number;
  readonly columns: number;
  readonly bits: number;
  readonly role: number;
}

export const sumBitsOf = (bits: number): number => Math.max(32, bits);

const SUM_REGISTERS = 16;
const A_REGISTERS = 4;
/** An inner product has as many columns, and at most as many rows. */
const DOT_PRODUCTS = 8;
/** The greatest power of two that a shape's 13 bits hold. */
const LONGEST_SIDE = 4096;

export function largestStep(bits: number, vlen: number, isInner: boolean): Step {
  const sums = (SUM_REGISTERS * vlen) / sumBitsOf(bits);
  if (isInner) {
    const rows = Math.min(DOT_PRODUCTS, sums / DOT_PRODUCTS);
    return { rows, depth: Math.min(vlen / bits, LONGEST_SIDE), columns: DOT_PRODUCTS, bits };
  }
  const rows = 2 ** Math.floor(Math.log2(sums) / 2);
  return { rows, depth: (A_REGISTERS * vlen) / bits / rows, columns: sums / rows, bits };
}

export function largestStepOf(bits: number, { vlen, settings }: HartOptions): Step {
  return largestStep(bits, vlen, settings?.matrixProduct === 'inner');
}

export function shapeIn({ rows, depth, columns, bits }: Step, role: number): Shape {
  if (role === Role.A) return { rows, columns: depth, bits, role };
  return role === Role.B ? { rows: depth, columns, bits, role } : { rows, columns, bits: sumBitsOf(bits), role };
}

export const bitsOf = ({ rows, columns, bits }: Shape): number => rows * columns * bits;

export const registersOf = (shape: Shape, vlen: number): number => Math.ceil(bitsOf(shape) / vlen);

/** The lowest bit of each field. RV32 has no room for the last two, which say nothing that the others do not. */
const Field = { rows: 0, columns: 13, sew: 26, role: 29, columnMajor: 31, rmul: 32, cmul: 35 } as const;

/** `registers` are those of the largest tile of that role. */
export function describeShape(shape: Shape, columnMajor: number, registers: number): bigint {
  const rmul = Math.min(2, Math.log2(registers));
  const fields = { ...shape, sew: Math.log2(shape.bits / 8), columnMajor, rmul, cmul: Math.log2(registers) - rmul };
  const names = Object.keys(Field) as (keyof typeof Field)[];
  return names.reduce((word, name) => word | (BigInt(fields[name]) << BigInt(Field[name])), 0n);
}

export function readShape(descriptor: bigint): Shape {
  const word = Number(BigInt.asIntN(32, descriptor));
  const field = (low: number, end: number): number => (word >>> low) & ((1 << (end - low)) - 1);
  return {
    rows: field(Field.rows, Field.columns),
    columns: field(Field.columns, Field.sew),
    bits: 8 << field(Field.sew, Field.role),
    role: field(Field.role, Field.columnMajor),
  };
}
