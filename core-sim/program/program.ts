import type { Xlen } from '../isa/isa-string.ts';

export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
  /** Bytes in memory. Those past `bytes` are zero. */
  readonly size: number;
  readonly writable: boolean;
}

export interface AddressRange {
  readonly address: number;
  readonly size: number;
}

export interface ProgramSymbol {
  readonly address: number;
  /** In bytes, or 0 if the program does not say. */
  readonly size: number;
  /** Set for a label in code, other than a compiler's local `.L` label. */
  readonly isFunction: boolean;
}

export interface SourceLine {
  readonly file: string;
  readonly line: number;
  /** The statement as written, if the source is at hand. */
  readonly text?: string;
}

/** A program ready to load, whether it came from assembly or from an ELF file. */
export interface Program {
  readonly name: string;
  readonly xlen: Xlen;
  readonly entry: number;
  /** Set if the entry is `main`, with no start-up code to pass it `argc` and `argv`. */
  readonly entersMain?: boolean;
  readonly segments: readonly Segment[];
  /** Where the instructions are, in order of address. */
  readonly code?: readonly AddressRange[];
  readonly symbols: ReadonlyMap<string, ProgramSymbol>;
  /** The least VLEN that its compiler was allowed to assume, or 0. */
  readonly minVlen: number;
  /** Where an ELF file's program headers are in memory; a C library reads them at start-up. */
  readonly programHeaders?: { readonly address: number; readonly count: number; readonly entrySize: number };
  sourceOf(pc: number): SourceLine | undefined;
}

/** The most bytes that a program's segments may take in memory. */
export const LARGEST_PROGRAM = 256 * 2 ** 20;

export const TOO_LARGE = `the program's code and data take more than the limit of ${LARGEST_PROGRAM / 2 ** 20} MiB`;

export function isLocalLabel(name: string): boolean {
  return name.startsWith('.L');
}

/** The least VLEN that code compiled for this ISA string may assume, or 0. Every vector unit has 32 bits. */
export function assumedVlen(architecture: string): number {
  const stated = architecture.match(/(?<=_zvl)\d{1,5}(?=b)/g)?.map(Number) ?? [];
  const vlen = stated.reduce((most, each) => Math.max(most, each), 0);
  return vlen > 32 && /_zve|_v\d/.test(architecture) ? vlen : 0;
}

/** The function that `pc` lies in: the nearest code label at or before it. */
export function functionAt({ symbols }: Program, pc: number): { name: string; address: number } | undefined {
  let nearest: { name: string; address: number } | undefined;
  for (const [name, { address, size, isFunction }] of symbols) {
    const mayHold = isFunction && address <= pc && (size === 0 || pc < address + size);
    if (mayHold && address > (nearest?.address ?? -1)) nearest = { name, address };
  }
  return nearest;
}
