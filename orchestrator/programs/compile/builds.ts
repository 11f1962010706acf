// A server runs no compiler, so a client builds a sweep's programs for each of its machines and sends what came of it.
import { InputError, orMistake } from '../../../core-sim/input-error.ts';
import { parseIsa } from '../../../core-sim/isa/isa-string.ts';
import type { ElfProgram } from '../../../core-sim/workload.ts';
import type { UserProgram } from '../user-program.ts';
import { extensionsFor } from './architecture.ts';

/** By all that a build depends on beside the text of its sources. */
export type Builds = Map<string, ElfProgram | InputError>;

export interface CompiledProgram extends UserProgram {
  readonly sourceFor: (...request: Parameters<UserProgram['sourceFor']>) => ElfProgram;
}

export function notBuilt(file: string): InputError {
  return new InputError(
    `${file} needs a compiler, and a server runs none; send the sweep with rvsweep run --server, which compiles it first, or send assembly or an ELF file`,
  );
}

/** Looks each build of `file` up. One that is missing is made by `compiled`, and added. */
export function keptIn(builds: Builds, file: string, options: object, compiled?: CompiledProgram): CompiledProgram {
  return {
    sourceFor(target, macros = {}) {
      const key = JSON.stringify([file, options, parseIsa(target.isa).xlen, extensionsFor(target), macros]);
      const outcome = builds.get(key) ?? (compiled && orMistake(() => compiled.sourceFor(target, macros)));
      if (!outcome) throw notBuilt(file);
      builds.set(key, outcome);
      if (outcome instanceof InputError) throw outcome;
      return outcome;
    },
  };
}
