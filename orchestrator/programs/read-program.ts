// From a user's file to the plain data that the simulator takes.
import path from 'node:path';
import { InputError } from '../../core-sim/input-error.ts';
import type { Xlen } from '../../core-sim/isa/isa-string.ts';
import { embeddedFiles, includedFiles } from '../../core-sim/program/assembler/includes.ts';
import { isElf, readElf } from '../../core-sim/program/elf/read-elf.ts';
import type { AssemblyProgram, ProgramSource } from '../../core-sim/workload.ts';
import { decodeText } from '../files/decode-text.ts';
import { type FileSource, MEBIBYTE, resolvePath, type UserFile } from '../files/file-source.ts';

const MOST_PROGRAM_BYTES = 64 * MEBIBYTE;
const MOST_ASSEMBLY_FILES = 256;

const PREPROCESSOR_LINE = /^[ \t]*#[ \t]*(include[ \t]*["<]|(define|ifn?def)[ \t]|endif\b)/m;

export interface UserProgram {
  /** Set if the program fits only one. */
  readonly xlen?: Xlen;
  /** What runs on a machine with this ISA. */
  readonly sourceFor: (isa: string) => ProgramSource;
}

/** A file that cannot be read is left out. The assembler reports it at its `.include`, if that line is assembled. */
function gatherIncludes(name: string, text: string, read: (key: string) => UserFile): AssemblyProgram {
  const texts = new Map([[name, text]]);
  const data = new Set<string>();
  for (const [file, contents] of texts) {
    if (data.has(file)) continue;
    for (const key of embeddedFiles(file, contents)) data.add(key);
    for (const key of includedFiles(file, contents).filter((each) => !texts.has(each))) {
      if (texts.size === MOST_ASSEMBLY_FILES) {
        throw new InputError(`${name} includes more than the limit of ${MOST_ASSEMBLY_FILES} files`);
      }
      try {
        texts.set(key, data.has(key) ? Buffer.from(read(key).bytes).toString('latin1') : decodeText(read(key)));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
  }
  return { kind: 'assembly', name, files: Object.fromEntries(texts) };
}

export function elfProgram(name: string, bytes: Uint8Array): UserProgram {
  const source: ProgramSource = { kind: 'elf', name, base64: Buffer.from(bytes).toString('base64') };
  return { xlen: readElf(bytes, name).xlen, sourceFor: () => source };
}

/**
 * Reads the program at a path relative to the file `from`. Its files keep those relative names, so that its results
 * are found again wherever the command runs.
 */
export function readProgram(written: string, files: FileSource, from?: string): UserProgram {
  const options = { from, mostBytes: MOST_PROGRAM_BYTES };
  const name = resolvePath(written);
  const file = files.read(name, options);
  if (isElf(file.bytes)) return elfProgram(name, file.bytes);

  const ending = path.extname(name);
  if (!['.s', '.asm', '.c'].includes(ending.toLowerCase())) {
    throw new InputError(`${file.path} is not a program: it is no ELF file, and its name does not end in .s`);
  }
  const text = decodeText(file);
  // The assembler would take the preprocessor's lines for comments.
  if (ending.toLowerCase() === '.c' || (ending === '.S' && PREPROCESSOR_LINE.test(text))) {
    throw new InputError(`${file.path} needs a C compiler; build it into a static ELF file and name that`);
  }
  const source = gatherIncludes(name, text, (key) => files.read(key, options));
  return { sourceFor: () => source };
}
