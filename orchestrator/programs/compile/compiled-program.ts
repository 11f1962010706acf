import { realpathSync } from 'node:fs';
import { InputError } from '../../../core-sim/input-error.ts';
import type { ElfProgram } from '../../../core-sim/workload.ts';
import type { BuildOptions, UserProgram } from '../user-program.ts';
import { architectureFor } from './architecture.ts';
import { type Compilation, compile } from './compile.ts';
import type { Compiler } from './compiler.ts';
import { findCompiler } from './find-compiler.ts';
import { macroFlags } from './flags.ts';

function compilerFor(file: string, wanted: string | undefined): Compiler {
  try {
    return findCompiler(wanted);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`cannot compile ${file}: ${error.message}`) : error;
  }
}

function build(compilation: Compilation): ElfProgram | InputError {
  try {
    return { kind: 'elf', name: compilation.sources[0], base64: Buffer.from(compile(compilation)).toString('base64') };
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Source files in `folder`, which are compiled once for each `-march` and each set of macros that is asked for. */
export function compiledProgram(folder: string, sources: readonly string[], options: BuildOptions): UserProgram {
  const compiler = compilerFor(sources[0], options.compiler);
  const fixed = { compiler, folder: realpathSync(folder), sources, measure: options.measure };
  const built = new Map<string, ElfProgram | InputError>();
  return {
    sourceFor(target, macros = {}) {
      const architecture = architectureFor(compiler, target);
      const flags = [...(options.flags ?? []), ...macroFlags(macros)];
      const key = JSON.stringify([architecture.flags, flags]);
      const outcome = built.get(key) ?? build({ ...fixed, architecture, flags });
      built.set(key, outcome);
      if (outcome instanceof InputError) throw outcome;
      return outcome;
    },
  };
}
