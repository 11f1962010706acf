import { readdirSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../core-sim/input-error.ts';
import { accepts, type Compiler, linkFlags, targetFlags } from './compiler.ts';

/** In order of preference: a clang has had vector intrinsics for longer than a GCC. */
const NAMES = {
  clang: /^clang(?:-(\d+)[\d.]*)?(?:\.exe)?$/,
  gcc: /^riscv(?:32|64)?-(?:\w+-)+gcc(?:-(\d+)[\d.]*)?(?:\.exe)?$/,
} as const;

const families = Object.keys(NAMES) as readonly Compiler['family'][];

const WHAT_TO_INSTALL =
  'install clang and lld (apt install clang lld; brew install llvm lld) or a RISC-V GCC (apt install gcc-riscv64-unknown-elf)';

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** A name with no version is the one that the user chose. After it comes the newest. */
function versionOf({ family, name }: Compiler): number {
  return Number(NAMES[family].exec(name)?.[1] ?? Number.MAX_SAFE_INTEGER);
}

function compilersOn(searchPath: string): Compiler[] {
  const folders = searchPath.split(path.delimiter).filter(Boolean);
  const files = folders.flatMap((folder) => namesIn(folder).map((name) => ({ name, folder })));
  return families.flatMap((family) =>
    files
      .filter(({ name }) => NAMES[family].test(name))
      .map(({ name, folder }): Compiler => ({ family, name, path: path.resolve(folder, name) }))
      .sort((a, b) => versionOf(b) - versionOf(a)),
  );
}

function whyUnfit(compiler: Compiler): string | undefined {
  const flags = [...targetFlags(compiler, 32), '-march=rv32i', '-mabi=ilp32'];
  if (accepts(compiler, [...flags, ...linkFlags(compiler)])) return undefined;
  return `${compiler.name} ${accepts(compiler, [...flags, '-c']) ? 'has no linker' : 'cannot build'} for RISC-V`;
}

/** Only a compiler's name can be given, so that a sweep file cannot run any other program. */
export function readCompilerName(written: string): string {
  if (families.some((family) => written === family || NAMES[family].test(written))) return written;
  throw new InputError(
    `compiler must be clang, gcc or the name of one on PATH, such as clang-19 or riscv64-unknown-elf-gcc, not "${written}"`,
  );
}

function search(searchPath: string, wanted: string | undefined): Compiler {
  const all = compilersOn(searchPath);
  const reasons = new Set<string>();
  for (const compiler of all.filter(({ family, name }) => [undefined, family, name].includes(wanted))) {
    const reason = whyUnfit(compiler);
    if (reason === undefined) return compiler;
    reasons.add(reason);
  }
  if (reasons.size > 0) throw new InputError(`${[...reasons].join(', and ')}; ${WHAT_TO_INSTALL}`);
  if (all.length === 0) throw new InputError(`it needs a C compiler, and none is on PATH; ${WHAT_TO_INSTALL}`);
  const present = [...new Set(all.map(({ name }) => name))].join(', ');
  throw new InputError(`no ${wanted === 'gcc' ? 'RISC-V GCC' : wanted} is on PATH, which has ${present}`);
}

const found = new Map<string, Compiler>();

/** The best that can build for RISC-V, or the one of the `wanted` family or name. Throws an InputError. */
export function findCompiler(wanted?: string, searchPath = process.env.PATH ?? ''): Compiler {
  const key = JSON.stringify([wanted, searchPath]);
  const compiler = found.get(key) ?? search(searchPath, wanted === undefined ? undefined : readCompilerName(wanted));
  found.set(key, compiler);
  return compiler;
}
