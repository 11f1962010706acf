// The library functions that programs get for nothing. It is assembly that GNU as and clang take too.
import { readFileSync } from 'node:fs';
import type { Isa } from '../../isa/isa-string.ts';

export interface RuntimeFile {
  readonly name: string;
  readonly text: string;
}

/** Files that are linked together, when any name that they define is wanted. */
export interface RuntimePart {
  readonly files: readonly RuntimeFile[];
  readonly names: readonly string[];
}

const FILES_BY_PART = [
  ['start'],
  ['exit'],
  ['memory'],
  ['strings'],
  ['numbers'],
  ['heap'],
  ['streams'],
  ['arithmetic'],
  ['compiler-support'],
  ['printf', 'format', 'format-field', 'format-decimal', 'format-numbers'],
];

const DEFINITION = /^ *(?:function|export|helper|frame_helpers) +(\w+)(?:, (\w+))?|^\.L(\w+):/gm;

function read(stem: string): RuntimeFile {
  return { name: `<runtime>/${stem}.s`, text: readFileSync(new URL(`${stem}.s`, import.meta.url), 'utf8') };
}

function namesIn({ text }: RuntimeFile): string[] {
  return [...text.matchAll(DEFINITION)].flatMap(([, exported, second, local]) =>
    local ? `.L${local}` : [exported, `.L${exported}`, ...(second ? [second] : [])],
  );
}

let parts: readonly RuntimePart[] | undefined;

export function runtimeParts(): readonly RuntimePart[] {
  return (parts ??= FILES_BY_PART.map((stems) => stems.map(read)).map((files) => ({
    files,
    names: files.flatMap(namesIn),
  })));
}

/** What must be assembled before any part. */
export function runtimePrelude({ xlen, extensions }: Isa): RuntimeFile {
  const { name, text } = read('common');
  return { name, text: `.set .Lxlen, ${xlen}; .set .Lhas_m, ${Number(extensions.has('m'))}; ${text}` };
}

/**
 * The whole runtime, `_start` included, as the text of one `.s` file for another assembler. Every name is weak and
 * every function has a section, so a program's own definitions win and `--gc-sections` drops what it does not call.
 */
export function runtimeSource(isa: Isa): string {
  return [runtimePrelude(isa), ...runtimeParts().flatMap(({ files }) => files)].map(({ text }) => text).join('\n');
}
