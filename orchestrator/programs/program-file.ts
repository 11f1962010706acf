// One program on the user's disk, as the command line and the library name it.
import type { Settings } from '../../core-sim/setting.ts';
import { diskFiles } from '../files/disk-files.ts';
import { readFlags } from './compile/flags.ts';
import { readProgram } from './read-program.ts';
import type { UserProgram } from './user-program.ts';

/** Assembly, C or a static ELF file. All but `file` is for what is compiled, and means what it does in a sweep file. */
export interface ProgramFile {
  readonly file: string;
  readonly flags?: string;
  readonly compiler?: string;
  readonly link?: readonly string[];
  readonly with?: Settings;
}

export function readProgramFile(program: ProgramFile, measure: string | undefined): UserProgram {
  const { file, compiler, link, with: macros = {} } = program;
  const hasFlags = program.flags !== undefined || Object.keys(macros).length > 0;
  const flags = hasFlags ? readFlags(program.flags ?? '') : undefined;
  const { xlen, sourceFor } = readProgram(file, diskFiles, undefined, { flags, compiler, link, measure });
  return { xlen, sourceFor: (target) => sourceFor(target, macros) };
}
