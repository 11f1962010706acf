import type { Xlen } from '../../core-sim/isa/isa-string.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { ProgramSource } from '../../core-sim/workload.ts';

/** All that a program's code can depend on. */
export type Target = Pick<Machine, 'isa' | 'vlen'>;

export interface UserProgram {
  /** Set if the program fits only one. */
  readonly xlen?: Xlen;
  /** What runs on this machine. Throws an InputError if it does not compile. Only what is compiled takes macros. */
  readonly sourceFor: (target: Target, macros?: Settings) => ProgramSource;
}

/** How to compile. */
export interface BuildOptions {
  /** As readFlags gives them. */
  readonly flags?: readonly string[];
  readonly compiler?: string;
  /** More source files of the same program. */
  readonly link?: readonly string[];
  /** The function that will be measured, which must therefore stay a function. */
  readonly measure?: string;
}
