import type { Offload } from '../extensions/offloaded.ts';
import type { Hart } from '../hart/hart.ts';
import type { Extension } from './extensions.ts';
import type { Xlen } from './isa-string.ts';
import type { Fields, Operand } from './operands.ts';
import type { TimingClass } from './timing-classes.ts';
import type { VectorShape } from './vector/register-groups.ts';
import type { VectorSemantics } from './vector/semantics.ts';

/**
 * What an instruction does. A formula (see expression/formula.ts) can name its source registers `rs1`, `rs2` and
 * `rs3`, of whichever file, and `imm`, `pc` and `xlen`. Loads and stores use the address `rs1 + imm`.
 */
export type Semantics =
  /** The formula gives `rd`. */
  | { readonly kind: 'compute'; readonly formula: string }
  /** The formula gives `rd` from `loaded`. */
  | { readonly kind: 'load'; readonly bytes: number; readonly formula: string }
  /** Stores the low bytes of `rs2`. */
  | { readonly kind: 'store'; readonly bytes: number }
  /** The formula says whether to go to `pc + imm`. */
  | { readonly kind: 'branch'; readonly formula: string }
  /** The formula gives the target, and `rd` gets the address of the next instruction. */
  | { readonly kind: 'jump'; readonly formula: string }
  /** For what no formula can say. It records in the trace what its timing class lists. */
  | { readonly kind: 'routine'; readonly run: (hart: Hart, instruction: Instruction) => void }
  | VectorSemantics;

/** One row of the instruction table. */
export interface InstructionRow {
  readonly name: string;
  /** Its operands as assembly writes them, by their names in operands.ts, such as `rd, imm12(rs1)`. */
  readonly syntax: string;
  /** Operands of its own, which its syntax can name as well. */
  readonly operands?: Readonly<Record<string, Operand>>;
  /** The word with every operand zero. Each bit outside the operands must be as it is here. */
  readonly match: number;
  readonly timing: TimingClass;
  readonly semantics: Semantics;
  /** A machine needs all of these. */
  readonly extensions: readonly Extension[];
  /** Set if the row exists at one XLEN only. */
  readonly xlen?: Xlen;
  /** Bits that the decoder accepts with any value, and that the assembler leaves as in `match`. */
  readonly ignoredBits?: number;
  readonly vector?: VectorShape;
  /** Set if the old value of `rd` is a source too. It is then the field `rs3`. */
  readonly readsDestination?: boolean;
  /** For a user's instruction, its position among those of its machine. */
  readonly own?: number;
  readonly offload?: Offload;
}

/** What it takes to read and write an instruction, as opposed to running it. */
export type Encoding = Pick<
  InstructionRow,
  'name' | 'syntax' | 'operands' | 'match' | 'extensions' | 'xlen' | 'ignoredBits'
>;

/** A 16-bit way to write another instruction. */
export interface CompressedRow extends Encoding {
  /** The name of that instruction. */
  readonly base: string;
  /** Its fields that are not operands here: each is a constant, or the same as another field. */
  readonly implied: Readonly<Partial<Record<keyof Fields, number | keyof Fields>>>;
}

/** A row before its file says which extension it belongs to. */
export type RowBody = Omit<InstructionRow, 'extensions'>;

export function inExtension(extensions: Extension | readonly Extension[], rows: readonly RowBody[]): InstructionRow[] {
  const needed = [extensions].flat();
  return rows.map((row) => ({ ...row, extensions: needed }));
}

export function onlyAt<Row extends RowBody>(xlen: Xlen, rows: readonly Row[]): Row[] {
  return rows.map((row) => ({ ...row, xlen }));
}

/** A decoded instruction. Fields that its row lacks are 0, except that `vm` is 1. */
export interface Instruction extends Readonly<Fields> {
  readonly row: InstructionRow;
  /** How it was written, if in 16 bits. `row` and the fields are then those of the instruction that it stands for. */
  readonly compressed?: CompressedRow;
  readonly pc: number;
  readonly word: number;
  /** In bytes. */
  readonly size: number;
}
