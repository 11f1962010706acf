import { hex } from '../../hart/trap.ts';
import { InputError } from '../../input-error.ts';
import type { Xlen } from '../../isa/isa-string.ts';
import { type AddressRange, assumedVlen, LARGEST_PROGRAM, type Program, type Segment, TOO_LARGE } from '../program.ts';
import { readArchitecture } from './attributes.ts';
import { ByteReader, OutOfBytes, unlessDamaged } from './byte-reader.ts';
import {
  type ElfHeader,
  FileType,
  holdsCode,
  type ProgramHeader,
  readHeader,
  readProgramHeaders,
  readSections,
  type Section,
} from './elf-file.ts';
import { type LineRange, readLineTable } from './line-table.ts';
import { readSymbols } from './symbols.ts';

export { isElf } from './elf-file.ts';

const SegmentType = { load: 1, interpreter: 3 } as const;
const EXECUTABLE = 1;
const WRITABLE = 2;
/** With the gaps that the loader keeps between them, this many still fit in an arena. */
const MOST_SEGMENTS = 64;
/** RV64 addresses are held as numbers, which are exact well beyond the 48 bits that real cores translate. */
const ADDRESS_LIMITS = { 32: 2 ** 32, 64: 2 ** 48 };

function checkStatic({ type }: ElfHeader, headers: readonly ProgramHeader[]): void {
  if (type === FileType.relocatable) throw new InputError('this ELF file is a relocatable object; link it first');
  if (type === FileType.core) throw new InputError('this ELF file is a core dump, not a program');
  if (headers.some((header) => header.type === SegmentType.interpreter)) {
    throw new InputError('this ELF file is dynamically linked; link it with -static');
  }
  if (type === FileType.shared) {
    throw new InputError('this ELF file is a dynamic library or is position-independent; link it with -static -no-pie');
  }
  if (type !== FileType.executable) throw new InputError(`this ELF file is not a program: its type is ${type}`);
}

/** Data that start-up code copies from ROM is placed there too. */
function segmentsOf(header: ProgramHeader, file: Uint8Array): Segment[] {
  const { address, loadAddress, offset, fileSize, size, flags } = header;
  if (fileSize > size) {
    throw new InputError(`this ELF file is damaged: the segment at ${hex(address)} is smaller than its contents`);
  }
  const bytes = fileSize === 0 ? new Uint8Array() : new ByteReader(file, offset).take(fileSize);
  const segment = { address, bytes, size, writable: (flags & WRITABLE) !== 0 };
  const isCopied = loadAddress !== 0 && fileSize > 0 && Math.abs(loadAddress - address) >= size;
  return isCopied ? [{ address: loadAddress, bytes, size: fileSize, writable: false }, segment] : [segment];
}

function checkSegments(segments: readonly Segment[], xlen: Xlen, entry: number): void {
  if (segments.length === 0) throw new InputError('this ELF file has nothing to load');
  if (segments.length > MOST_SEGMENTS) {
    throw new InputError(`this ELF file has ${segments.length} segments; at most ${MOST_SEGMENTS} can be loaded`);
  }
  if (segments.reduce((total, { size }) => total + size, 0) > LARGEST_PROGRAM) throw new InputError(TOO_LARGE);
  const limit = ADDRESS_LIMITS[xlen];
  if (segments.some(({ address, size }) => address + size > limit)) {
    throw new InputError(`this ELF file has a segment that ends past ${hex(limit)}, the highest address`);
  }
  if (!segments.some(({ address, size }) => entry >= address && entry < address + size)) {
    throw new InputError(`this ELF file starts at ${hex(entry)}, which is outside it; does it define _start?`);
  }
}

function locateProgramHeaders(header: ElfHeader, loaded: readonly ProgramHeader[]): Program['programHeaders'] {
  const { offset, count, entrySize } = header.programHeaders;
  const holder = loaded.find((each) => offset >= each.offset && offset < each.offset + each.fileSize);
  return holder && { address: holder.address + offset - holder.offset, count, entrySize };
}

/** Sections tell code from the constants beside it. A file without them has only its segments to go by. */
function findCode(sections: readonly Section[], loaded: readonly ProgramHeader[]): AddressRange[] {
  const inSections = sections.filter(holdsCode).map(({ address, bytes }) => ({ address, size: bytes.length }));
  const inSegments = loaded.filter(({ flags }) => flags & EXECUTABLE).map(({ address, size }) => ({ address, size }));
  return (inSections.length > 0 ? inSections : inSegments).sort((a, b) => a.address - b.address);
}

function minVlenOf(sections: readonly Section[]): number {
  const attributes = sections.find(({ name }) => name === '.riscv.attributes');
  return assumedVlen((attributes && unlessDamaged(() => readArchitecture(attributes.bytes))) ?? '');
}

/** Only a fault or a listing needs lines, so they are read when first asked for. */
function lazyLines(sections: readonly Section[]): Program['sourceOf'] {
  let ranges: LineRange[] | undefined;
  return (pc) => {
    const range = (ranges ??= readLineTable(sections)).findLast(({ start, end }) => pc >= start && pc < end);
    return range && { file: range.file, line: range.line };
  };
}

function readProgram(bytes: Uint8Array, name: string): Program {
  const header = readHeader(bytes);
  const { xlen, entry } = header;
  const headers = readProgramHeaders(bytes, header);
  checkStatic(header, headers);
  const loaded = headers.filter(({ type, size }) => type === SegmentType.load && size > 0);
  const segments = loaded.flatMap((each) => segmentsOf(each, bytes));
  checkSegments(segments, xlen, entry);

  const sections = readSections(bytes, header);
  return {
    name,
    xlen,
    entry,
    segments,
    code: findCode(sections, loaded),
    symbols: unlessDamaged(() => readSymbols(sections, xlen)) ?? new Map(),
    minVlen: minVlenOf(sections),
    programHeaders: locateProgramHeaders(header, loaded),
    sourceOf: lazyLines(sections),
  };
}

/** Reads a static RISC-V executable. Throws an InputError that says what else the file is. */
export function readElf(bytes: Uint8Array, name: string): Program {
  try {
    return readProgram(bytes, name);
  } catch (error) {
    if (error instanceof InputError) throw new InputError({ file: name, message: error.message });
    if (!(error instanceof OutOfBytes)) throw error;
    const message = `this ELF file is truncated: its headers describe more than its ${bytes.length} bytes`;
    throw new InputError({ file: name, message });
  }
}
