// The shapes that vector arithmetic rows share.
import { encoding, Opcode } from '../encoding.ts';
import type { RowBody } from '../instruction.ts';
import type { TimingClass } from '../timing-classes.ts';
import type { GroupShape, VectorShape } from './register-groups.ts';
import type { VectorSemantics } from './semantics.ts';

export const SINGLE: GroupShape = { holds: 'elements', scale: 1 };
export const WIDE: GroupShape = { holds: 'elements', scale: 2 };
export const FIRST: GroupShape = { holds: 'first', scale: 1 };
export const MASK: GroupShape = { holds: 'mask' };
export const FLOAT: GroupShape = { holds: 'elements', scale: 1, float: true };
export const WIDE_FLOAT: GroupShape = { holds: 'elements', scale: 2, float: true };
export const FIRST_FLOAT: GroupShape = { holds: 'first', scale: 1, float: true };

/** The values of funct3, under the specification's names. */
export const Category = { OPIVV: 0, OPFVV: 1, OPMVV: 2, OPIVI: 3, OPIVX: 4, OPFVF: 5, OPMVX: 6, OPCFG: 7 } as const;

/** Each of the three tables of funct6 has a category for a vector source, and one for a scalar source. */
const CATEGORIES = {
  OPI: { vector: Category.OPIVV, scalar: Category.OPIVX },
  OPM: { vector: Category.OPMVV, scalar: Category.OPMVX },
  OPF: { vector: Category.OPFVV, scalar: Category.OPFVF },
} as const;

/** A formula stands for an element-wise instruction. */
type Meaning = string | VectorSemantics;

/** `selector` is the fixed value of the vs1 field, which tells apart instructions that have no such operand. */
export type Code = readonly [category: number, funct6: number, selector?: number];

export function vectorRow(
  name: string,
  syntax: string,
  code: Code,
  timing: TimingClass,
  vector: VectorShape,
  meaning: Meaning,
): RowBody {
  const vm = syntax.endsWith('vm') || vector.readsV0 ? 0 : 1;
  const match = (encoding(Opcode.OP_V, code[0], (code[1] << 1) | vm) | ((code[2] ?? 0) << 15)) >>> 0;
  const semantics: VectorSemantics = typeof meaning === 'string' ? { kind: 'elementwise', formula: meaning } : meaning;
  return { name, syntax, match, timing, semantics, vector };
}

/** What operations with two sources have in common. */
export interface Family {
  readonly table: keyof typeof CATEGORIES;
  readonly timing: TimingClass;
  /** Where it differs from single-width operands all round. */
  readonly shape?: VectorShape;
  readonly unsignedImmediate?: boolean;
  readonly unmasked?: boolean;
}

/** The operand in the place of vs1, and the category that goes with it. */
function secondSource({ table, unsignedImmediate }: Family, letter: string): { name: string; category: number } {
  if (letter === 'i') return { name: unsignedImmediate ? 'uimm5' : 'simm5', category: Category.OPIVI };
  if (letter === 'x') return { name: 'rs1', category: CATEGORIES[table].scalar };
  if (letter === 'f') return { name: 'fs1', category: CATEGORIES[table].scalar };
  return { name: 'vs1', category: CATEGORIES[table].vector };
}

/** A form is a suffix such as `wx` or `vim`: a letter for vs2, one for the other source, and `m` if v0 is a third. */
function layOut(family: Family, form: string): { syntax: string; category: number; shape: VectorShape } {
  const single = family.table === 'OPF' ? FLOAT : SINGLE;
  const wide = family.table === 'OPF' ? WIDE_FLOAT : WIDE;
  const { name, category } = secondSource(family, form[1]);
  const readsV0 = form[2] === 'm';
  const vs1 = name === 'vs1' ? (family.shape?.vs1 ?? single) : undefined;
  const shape = { vd: single, vs2: form[0] === 'w' ? wide : single, ...family.shape, vs1, readsV0 };
  const sources = shape.accumulates ? `${name}, vs2` : `vs2, ${name}`;
  return { syntax: `vd, ${sources}${readsV0 ? ', v0' : family.unmasked ? '' : ', vm'}`, category, shape };
}

function formRow(family: Family, stem: string, funct6: number, form: string, meaning: Meaning): RowBody {
  const { syntax, category, shape } = layOut(family, form);
  return vectorRow(`${stem}.${form}`, syntax, [category, funct6], family.timing, shape, meaning);
}

export type Operation = (stem: string, funct6: number, forms: string, meaning: Meaning) => RowBody[];

/** Gives a row for each of an operation's forms, which are listed as in `vv vx vi`. */
export function operations(family: Family): Operation {
  return (stem, funct6, forms, meaning) => forms.split(' ').map((form) => formRow(family, stem, funct6, form, meaning));
}

/** Gives the row of a reduction whose total has the shape `total`. */
export function reductions(
  table: Family['table'],
  timing: TimingClass,
  total: GroupShape,
): (stem: string, funct6: number, formula: string) => RowBody {
  const family = { table, timing, shape: { vd: total, vs1: total } };
  return (stem, funct6, formula) => formRow(family, stem, funct6, 'vs', { kind: 'reduction', formula });
}
