import type { Expression } from './expression.ts';
import { listOf } from './function-lists.ts';
import type { Statement } from './source/statements.ts';

/** In the order that they take in memory. Notes, such as debugging information, are read but not loaded. */
export const sectionKinds = ['code', 'constants', 'data', 'zeroed', 'notes'] as const;
export type SectionKind = (typeof sectionKinds)[number];

/** Fills `out`, which is zeroed and is at `address`, once every address is known. */
export type Writer = (out: Uint8Array, address: number) => void;

/** An instruction or some data. */
export interface Piece {
  readonly statement: Statement;
  readonly run: Run;
  readonly offset: number;
  size: number;
  /** Without one, the piece is all zeros. */
  readonly write?: Writer;
}

/** How a piece finds its size during layout. */
export interface Sizing {
  /** Set if the size depends only on what comes before the piece. */
  readonly isPadding: boolean;
  readonly sizeAt: (address: number, sizeSoFar: number) => number;
}

/** Pieces whose distances from one another are known at once. Only the last may change size. */
export interface Run {
  readonly section: Section;
  address: number;
  fixedSize: number;
  last?: { readonly piece: Piece; readonly sizing: Sizing };
  /** The offset from the pc of which each `auipc` holds the upper part, by the `auipc`'s place in the run. */
  pcOffsets?: Map<bigint, Expression>;
}

export interface Location {
  readonly kind: 'location';
  readonly run: Run;
  readonly offset: bigint;
}

export const addressOf = ({ run, offset }: Location): bigint => BigInt(run.address) + offset;
export const startOf = ({ run, offset }: Piece): number => run.address + offset;

export function writeLittleEndian(out: Uint8Array, value: bigint): void {
  for (let index = 0, rest = value; index < out.length; index++, rest >>= 8n) out[index] = Number(rest & 0xffn);
}

export class Section {
  readonly name: string;
  readonly kind: SectionKind;
  readonly pieces: Piece[] = [];
  readonly runs: Run[] = [];
  alignment: number;
  private run: Run;

  constructor(name: string, kind: SectionKind) {
    this.name = name;
    this.kind = kind;
    // Programs often leave out the alignment of their first data, and rely on a linker's generosity.
    // The parts of a list of functions must touch.
    this.alignment = kind === 'code' || listOf(name) ? 4 : 16;
    this.run = this.startRun();
  }

  here(): Location {
    return { kind: 'location', run: this.run, offset: BigInt(this.run.fixedSize) };
  }

  add(statement: Statement, size: number, write?: Writer, sizing?: Sizing): void {
    const { run } = this;
    const piece = { statement, run, offset: run.fixedSize, size, write };
    this.pieces.push(piece);
    if (sizing) {
      run.last = { piece, sizing };
      this.run = this.startRun();
    } else {
      run.fixedSize += size;
    }
  }

  private startRun(): Run {
    const run = { section: this, address: 0, fixedSize: 0 };
    this.runs.push(run);
    return run;
  }
}
