// From a user's file to the plain data that the simulator takes.
import path from 'node:path';
import { InputError } from '../../core-sim/input-error.ts';
import { embeddedFiles, includedFiles } from '../../core-sim/program/assembler/includes.ts';
import { isElf, readElf } from '../../core-sim/program/elf/read-elf.ts';
import type { AssemblyProgram, ProgramSource } from '../../core-sim/workload.ts';
import { decodeText } from '../files/decode-text.ts';
import { type FileSource, MEBIBYTE, resolvePath, type UserFile } from '../files/file-source.ts';
import { type Builds, keptIn, notBuilt } from './compile/builds.ts';
import { compiledProgram } from './compile/compiled-program.ts';
import type { BuildOptions, UserProgram } from './user-program.ts';

const MOST_PROGRAM_BYTES = 64 * MEBIBYTE;
const MOST_ASSEMBLY_FILES = 256;

const SOURCE_NAME = /\.(c|s|asm)$/i;
const PREPROCESSOR_LINE = /^[ \t]*#[ \t]*(include[ \t]*["<]|(define|ifn?def)[ \t]|endif\b)/m;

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

/** Whether flags and macros mean anything to a program, by its file's name. */
export function isCompilable(written: string, { link = [] }: BuildOptions = {}): boolean {
  return /\.[cCS]$/.test(written) || link.length > 0;
}

function checkSource({ path: file }: UserFile, orElse: string): void {
  if (!SOURCE_NAME.test(file)) throw new InputError(`${file} ${orElse} its name does not end in .c, .s or .S`);
}

/**
 * Reads the program at a path relative to the file `from`. Its files keep those relative names, so that its results
 * are found again wherever the command runs.
 */
export function readProgram(written: string, files: FileSource, from?: string, build: BuildOptions = {}): UserProgram {
  const options = { from, mostBytes: MOST_PROGRAM_BYTES };
  const name = resolvePath(written);
  const file = files.read(name, options);
  const linked = (build.link ?? []).map((each) => resolvePath(each));
  const asksForCompiler = build.flags !== undefined || build.compiler !== undefined || linked.length > 0;
  if (asksForCompiler && (isElf(file.bytes) || !isCompilable(name, build))) {
    throw new InputError(`${file.path} is not compiled, so it takes no flags, compiler or macros; C and .S files do`);
  }
  if (isElf(file.bytes)) return elfProgram(name, file.bytes);

  checkSource(file, 'is not a program: it is no ELF file, and');
  const text = decodeText(file);
  // The assembler would take the preprocessor's lines for comments.
  if (asksForCompiler || /\.c$/i.test(name) || (name.endsWith('.S') && PREPROCESSOR_LINE.test(text))) {
    const { isOwnDisk } = files;
    const builds: Builds = files.builds ?? new Map();
    if (!isOwnDisk && builds.size === 0) throw notBuilt(file.path);
    for (const each of linked) checkSource(files.read(each, options), 'cannot be linked:');
    const compiled = isOwnDisk && compiledProgram(path.dirname(from ?? '.'), [name, ...linked], build);
    return keptIn(builds, file.path, build, compiled);
  }
  const source = gatherIncludes(name, text, (key) => files.read(key, options));
  return { sourceFor: () => source };
}
