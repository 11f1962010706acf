import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../core-sim/input-error.ts';
import type { Architecture } from './architecture.ts';
import { headerFlags, libraryObject, type LibraryPart, libraryParts } from './c-library.ts';
import { type Answer, type Compiler, inScratchFolder, linkFlags, runCompiler } from './compiler.ts';
import { isCName } from './flags.ts';
import { diagnosticsOf } from './messages.ts';

/** A user's flags come later, and so override these. `-g` changes no code, and gives faults their lines. */
const DEFAULT_FLAGS = ['-O2', '-g', '-mcmodel=medany', '-fno-pie', '-fno-math-errno', '-fno-stack-protector'];

export interface Compilation {
  readonly compiler: Compiler;
  readonly architecture: Architecture;
  /** Where the compiler runs. The sources, and so the places in errors, are relative to it. */
  readonly folder: string;
  readonly sources: readonly string[];
  readonly flags: readonly string[];
  readonly measure?: string;
}

/** A compiler takes a name that starts with `-` for a flag, and one with `@` for a file of flags. */
const asArgument = (file: string): string => (/^[-@]/.test(file) ? `./${file}` : file);

function languageOf(file: string): string {
  if (file.endsWith('.S')) return 'assembler-with-cpp';
  return /\.c$/i.test(file) ? 'c' : 'assembler';
}

/** Lines that go before a source. */
function preludeFor(language: string, measure: string | undefined): string {
  // rvsweep's own assembler finds an entry that is not global, so the same file should work here.
  if (language === 'assembler-with-cpp') return '.globl _start, main\n';
  // No compiler inlines a weak function, or specialises it for its one caller.
  return language === 'c' && measure !== undefined && isCName(measure) ? `#pragma weak ${measure}\n` : '';
}

function compileSource(compilation: Compilation, source: string, object: string): void {
  const { compiler, architecture, folder, flags, measure } = compilation;
  const scratch = path.dirname(object);
  const language = languageOf(source);
  // With no path of this computer in it, the same source gives the same bytes anywhere, and its results are reused.
  const paths = [`-ffile-prefix-map=${folder}=.`, `-ffile-prefix-map=${scratch}=rvsweep`, ...headerFlags(compiler)];
  const args = [...architecture.flags, ...DEFAULT_FLAGS, ...paths, ...flags, '-c', '-x', language, asArgument(source)];
  const prelude = preludeFor(language, measure);
  if (prelude) {
    const header = path.join(scratch, 'prelude.h');
    writeFileSync(header, prelude);
    // It may not fit: a static function cannot be weak. Errors are then those of the source alone.
    if (runCompiler(compiler, [...args, '-include', header, '-o', object], folder).succeeded) return;
  }
  const { succeeded, stderr } = runCompiler(compiler, [...args, '-o', object], folder);
  if (!succeeded) throw new InputError(diagnosticsOf(stderr, source, architecture.isa));
}

function link(
  compilation: Compilation,
  objects: readonly string[],
  parts: readonly LibraryPart[],
  output: string,
): Answer {
  const { compiler, architecture, folder } = compilation;
  const supplied = parts.map((part) => {
    const object = path.join(path.dirname(output), `${part}.o`);
    writeFileSync(object, libraryObject(part, compiler, architecture));
    return object;
  });
  const flags = [...architecture.flags, ...linkFlags(compiler), '-Wl,--gc-sections,--build-id=none'];
  return runCompiler(compiler, [...flags, ...objects, ...supplied, '-o', output], folder);
}

/** A static ELF file of the sources and what they use of the library. Throws an InputError with the errors in place. */
export function compile(compilation: Compilation): Uint8Array {
  const { architecture, sources } = compilation;
  return inScratchFolder((scratch) => {
    const objects = sources.map((source, index) => {
      const object = path.join(scratch, `source-${index}.o`);
      compileSource(compilation, source, object);
      return object;
    });
    const output = path.join(scratch, 'program.elf');
    const first = link(compilation, objects, ['runtime'], output);
    const { succeeded, stderr } = first.succeeded ? first : link(compilation, objects, libraryParts, output);
    if (!succeeded) throw new InputError(diagnosticsOf(stderr, sources[0], architecture.isa));
    return readFileSync(output);
  });
}
