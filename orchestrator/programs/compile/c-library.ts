// What a compiled program gets beside its own code: headers, the assembler's runtime, and a little C.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../../core-sim/input-error.ts';
import { runtimeSource } from '../../../core-sim/program/runtime/runtime.ts';
import type { Architecture } from './architecture.ts';
import { type Compiler, inScratchFolder, runCompiler } from './compiler.ts';

const LIBRARY = fileURLToPath(new URL('c-library', import.meta.url));

/** `runtime` is the assembly. The others are C, which takes longer to build and which few programs need. */
export const libraryParts = ['runtime', 'functions', 'soft-float'] as const;
export type LibraryPart = (typeof libraryParts)[number];

const C_FLAGS = ['-O2', '-mcmodel=medany', '-fno-pie', '-fno-builtin', '-fno-math-errno', '-fno-tree-vectorize'];

const headersByCompiler = new Map<string, string[]>();

function findHeaders(compiler: Compiler): string[] {
  const folders = ['include', 'include-fixed']
    .map((name) => runCompiler(compiler, [`-print-file-name=${name}`], LIBRARY).stdout.trim())
    .filter((folder) => path.isAbsolute(folder));
  const ours = ['include', ...(compiler.family === 'gcc' ? ['gcc'] : [])].map((name) => path.join(LIBRARY, name));
  const searched = [...folders, ...ours].flatMap((folder) => ['-isystem', folder]);
  return ['-nostdinc', ...searched, `-ffile-prefix-map=${LIBRARY}=rvsweep`];
}

/** The compiler's own headers and ours, and never those of a C library that will not be linked. */
export function headerFlags(compiler: Compiler): string[] {
  const flags = headersByCompiler.get(compiler.path) ?? findHeaders(compiler);
  headersByCompiler.set(compiler.path, flags);
  return flags;
}

function buildPart(part: LibraryPart, compiler: Compiler, { isa, flags }: Architecture): Uint8Array {
  const [args, input] =
    part === 'runtime'
      ? [['-x', 'assembler', '-'], runtimeSource(isa)]
      : [[...C_FLAGS, ...headerFlags(compiler), '-ffunction-sections', '-fno-stack-protector', `${part}.c`], ''];
  return inScratchFolder((scratch) => {
    const object = path.join(scratch, `${part}.o`);
    const { succeeded, stderr } = runCompiler(compiler, [...flags, '-c', ...args, '-o', object], LIBRARY, input);
    if (!succeeded) throw new InputError(`${compiler.name} cannot build rvsweep's C library: ${stderr.trim()}`);
    return readFileSync(object);
  });
}

const objects = new Map<string, Uint8Array>();

/** An object file whose names are all weak, so that a program's own definitions win. */
export function libraryObject(part: LibraryPart, compiler: Compiler, architecture: Architecture): Uint8Array {
  const key = JSON.stringify([part, compiler.path, architecture.flags]);
  const object = objects.get(key) ?? buildPart(part, compiler, architecture);
  objects.set(key, object);
  return object;
}
