// The layout of an ELF file: its header and its tables of segments and sections.
import { InputError } from '../../input-error.ts';
import type { Xlen } from '../../isa/isa-string.ts';
import { ByteReader, OutOfBytes, unlessDamaged } from './byte-reader.ts';

const MAGIC = [0x7f, 0x45, 0x4c, 0x46];
const IDENTITY_BYTES = 16;
const LITTLE_ENDIAN = 1;
const BIG_ENDIAN = 2;
const RISC_V = 243;
const EXECUTABLE_SECTION = 4;
const OTHER_MACHINES: Readonly<Record<number, string>> = {
  3: 'x86',
  8: 'MIPS',
  20: 'PowerPC',
  21: 'PowerPC',
  22: 'IBM Z',
  40: 'Arm',
  62: 'x86-64',
  183: 'AArch64',
  258: 'LoongArch',
};

export const FileType = { relocatable: 1, executable: 2, shared: 3, core: 4 } as const;

interface Table {
  readonly offset: number;
  readonly entrySize: number;
  readonly count: number;
}

export interface ElfHeader {
  readonly xlen: Xlen;
  readonly type: number;
  readonly entry: number;
  readonly programHeaders: Table;
  readonly sectionHeaders: Table;
  readonly sectionNamesIndex: number;
}

export interface ProgramHeader {
  readonly type: number;
  readonly flags: number;
  readonly offset: number;
  readonly address: number;
  /** Where a loader puts the bytes, if start-up code copies them to `address` itself. */
  readonly loadAddress: number;
  readonly fileSize: number;
  readonly size: number;
}

export interface Section {
  readonly name: string;
  readonly type: number;
  readonly flags: number;
  readonly address: number;
  readonly link: number;
  /** Empty if the file does not hold them. */
  readonly bytes: Uint8Array;
}

export const holdsCode = (section: Section | undefined): boolean => ((section?.flags ?? 0) & EXECUTABLE_SECTION) !== 0;

export function isElf(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, index) => bytes[index] === byte);
}

function checkIdentity(bytes: Uint8Array): Xlen {
  if (!isElf(bytes)) throw new InputError('this is not an ELF file');
  const [elfClass, byteOrder] = new ByteReader(bytes).take(IDENTITY_BYTES).subarray(MAGIC.length);
  const [first, second] = new ByteReader(bytes, IDENTITY_BYTES + 2).take(2);
  const machine = byteOrder === BIG_ENDIAN ? first * 256 + second : second * 256 + first;
  if (machine !== RISC_V) {
    throw new InputError(`this ELF file is for ${OTHER_MACHINES[machine] ?? `machine type ${machine}`}, not RISC-V`);
  }
  if (byteOrder === BIG_ENDIAN) throw new InputError('this ELF file is big-endian; only little-endian programs run');
  if (byteOrder !== LITTLE_ENDIAN || (elfClass !== 1 && elfClass !== 2)) {
    throw new InputError('this ELF file is damaged: its header gives no valid word size or byte order');
  }
  return elfClass === 1 ? 32 : 64;
}

export function readHeader(bytes: Uint8Array): ElfHeader {
  const xlen = checkIdentity(bytes);
  const reader = new ByteReader(bytes, IDENTITY_BYTES);
  const word = xlen / 8;
  const [type, , , entry, programOffset, sectionOffset] = [2, 2, 4, word, word, word].map((size) =>
    reader.unsigned(size),
  );
  const [, , programSize, programCount, sectionSize, sectionCount, sectionNamesIndex] = [4, 2, 2, 2, 2, 2, 2].map(
    (size) => reader.unsigned(size),
  );
  return {
    xlen,
    type,
    entry,
    programHeaders: { offset: programOffset, entrySize: programSize, count: programCount },
    sectionHeaders: { offset: sectionOffset, entrySize: sectionSize, count: sectionCount },
    sectionNamesIndex,
  };
}

/** Each entry of a table, as the values of fields of these sizes. */
function readTable(bytes: Uint8Array, { offset, entrySize, count }: Table, sizes: readonly number[]): number[][] {
  if (offset + count * entrySize > bytes.length) throw new OutOfBytes();
  return Array.from({ length: count }, (_, index) => {
    const reader = new ByteReader(bytes, offset + index * entrySize);
    return sizes.map((size) => reader.unsigned(size));
  });
}

export function readProgramHeaders(bytes: Uint8Array, { xlen, programHeaders }: ElfHeader): ProgramHeader[] {
  if (xlen === 32) {
    return readTable(bytes, programHeaders, [4, 4, 4, 4, 4, 4, 4]).map(
      ([type, offset, address, loadAddress, fileSize, size, flags]) => {
        return { type, flags, offset, address, loadAddress, fileSize, size };
      },
    );
  }
  return readTable(bytes, programHeaders, [4, 4, 8, 8, 8, 8, 8]).map(
    ([type, flags, offset, address, loadAddress, fileSize, size]) => {
      return { type, flags, offset, address, loadAddress, fileSize, size };
    },
  );
}

/** Far more than any name needs, and few enough that a file full of unended names is still read quickly. */
const LONGEST_NAME = 4096;

/** The name at `offset` in a string table, or nothing if there is none. */
export function nameAt(table: Uint8Array | undefined, offset: number): string {
  const bytes = table?.subarray(offset, offset + LONGEST_NAME);
  return bytes?.includes(0) ? new ByteReader(bytes).text() : '';
}

export function readSections(bytes: Uint8Array, { xlen, sectionHeaders, sectionNamesIndex }: ElfHeader): Section[] {
  const word = xlen / 8;
  const sections = readTable(bytes, sectionHeaders, [4, 4, word, word, word, word, 4]).map(
    ([nameOffset, type, flags, address, offset, size, link]) => {
      const held = unlessDamaged(() => new ByteReader(bytes, offset).take(size));
      return { nameOffset, type, flags, address, link, bytes: held ?? new Uint8Array() };
    },
  );
  const names = sections.at(sectionNamesIndex)?.bytes;
  return sections.map(({ nameOffset, ...section }) => ({ ...section, name: nameAt(names, nameOffset) }));
}
