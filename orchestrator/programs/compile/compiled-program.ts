import { realpathSync } from 'node:fs';
import { InputError } from '../../../core-sim/input-error.ts';
import type { BuildOptions } from '../user-program.ts';
import { architectureFor } from './architecture.ts';
import type { CompiledProgram } from './builds.ts';
import { compile } from './compile.ts';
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

/** Source files in `folder`, which are compiled anew whenever they are asked for. */
export function compiledProgram(folder: string, sources: readonly string[], options: BuildOptions): CompiledProgram {
  const compiler = compilerFor(sources[0], options.compiler);
  const fixed = { compiler, folder: realpathSync(folder), sources, measure: options.measure };
  return {
    sourceFor(target, macros = {}) {
      const architecture = architectureFor(compiler, target);
      const flags = [...(options.flags ?? []), ...macroFlags(macros)];
      const elf = compile({ ...fixed, architecture, flags });
      return { kind: 'elf', name: sources[0], base64: Buffer.from(elf).toString('base64') };
    },
  };
}
