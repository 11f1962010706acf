// A compiler's or a linker's errors, as diagnostics in the user's files.
import path from 'node:path';
import type { Diagnostic, Place } from '../../../core-sim/input-error.ts';
import { isExtension } from '../../../core-sim/isa/extensions.ts';
import type { Isa } from '../../../core-sim/isa/isa-string.ts';
import { needsExtension } from '../../../core-sim/isa/missing-extension.ts';

const MOST_REPORTED = 10;
const LONGEST_QUOTE = 400;

const PLACED_ERROR = /^(?<file>.+?):(?<line>\d+):(?:(?<column>\d+):)? (?:fatal )?error: (?<message>.*)$/gim;
const OTHER_ERROR = /(?:^|: )error: (?<message>.*)$/gim;
const UNDEFINED_SYMBOL = [
  /undefined symbol: (?<name>\S+)(?:\n>>> referenced by (?:\S+:\d+ \()?(?<file>[^\n(]+?):(?<line>\d+)\)?$)?/gm,
  /^(?:\S*ld(?:\.exe)?: )?(?:(?<file>.+?):(?<line>\d+):)?.*? undefined reference to `(?<name>[^']+)'/gm,
];

type Groups = Partial<Record<string, string>>;

const matchesOf = (text: string, pattern: RegExp): Groups[] =>
  Array.from(text.matchAll(pattern), ({ groups = {} }) => groups);

function placeOf({ file, line, column }: Groups, source: string): Place {
  if (file === undefined || file.startsWith('<')) return { file: source };
  return { file: path.posix.normalize(file), line: Number(line), ...(column && { column: Number(column) }) };
}

function describeUndefined(name: string): string {
  if (name === 'main') return 'the program has no main or _start (in a linked .s file, it must be .globl)';
  if (name.startsWith('__'))
    return `the compiler calls ${name} for what the ISA cannot do, and rvsweep does not supply it`;
  return `${name} is not defined here, nor in rvsweep's small C library; for a whole one, build a static ELF file`;
}

/** clang has several things to say about each use of a vector type. */
const firstOfEachLine = (all: Diagnostic[]): Diagnostic[] =>
  all.filter(({ file, line }, index) => index === 0 || all[index - 1].line !== line || all[index - 1].file !== file);

function withAdvice(message: string, isa: Isa): string {
  const [, what, extension = ''] = /^(.*?)(?: \(aka .*\))? requires the '(\w+)' extension$/.exec(message) ?? [];
  if (isExtension(extension) && !isa.extensions.has(extension)) return needsExtension(what, extension, isa);
  if (!/\.h'? file not found|\.h: No such file/.test(message)) return message;
  if (message.includes('riscv_vector.h')) return `${message}; vector intrinsics need clang 16, GCC 13 or later`;
  return `${message}; rvsweep brings only a small C library, and -I in flags finds your own headers`;
}

/** What has no place of its own is put in `source`. */
export function diagnosticsOf(output: string, source: string, isa: Isa): Diagnostic[] {
  const told = (groups: Groups): Diagnostic => ({
    ...placeOf(groups, source),
    message: withAdvice(groups.message ?? '', isa),
  });
  const undefinedSymbols = UNDEFINED_SYMBOL.flatMap((pattern) => matchesOf(output, pattern)).map((groups) => ({
    ...placeOf(groups, source),
    message: describeUndefined(groups.name ?? ''),
  }));
  const candidates = [
    firstOfEachLine(matchesOf(output, PLACED_ERROR).map(told)),
    undefinedSymbols,
    matchesOf(output, OTHER_ERROR).map(told),
  ];
  const whole = { file: source, message: `the compiler failed: ${output.trim().slice(-LONGEST_QUOTE)}` };
  return (candidates.find(({ length }) => length > 0) ?? [whole]).slice(0, MOST_REPORTED);
}
