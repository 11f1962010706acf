import { Mistake, quoted } from './mistakes.ts';
import { Scanner } from './source/scanner.ts';
import { splitStatements, STRING } from './source/statements.ts';

const NEXT_STRING = new RegExp(STRING.source, 'y');

/** The key of the file that `includer` calls `written`. Keys are paths with `/`, relative unless written otherwise. */
function keyOf(written: string, includer: string): string {
  const path = written.startsWith('/') ? written : includer.slice(0, includer.lastIndexOf('/') + 1) + written;
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return (path.startsWith('/') ? '/' : '') + parts.join('/');
}

function filesNamedBy(directives: readonly string[], name: string, text: string): string[] {
  const keys = new Set<string>();
  for (const statement of splitStatements(text, { file: name, line: 1, column: 1 })) {
    if (!directives.includes(statement.head)) continue;
    const scanner = new Scanner(statement.text, statement.head.length);
    if (scanner.peek(NEXT_STRING)) keys.add(keyOf(scanner.string(), name));
  }
  return [...keys];
}

/** The keys that a file's `.include` and `.incbin` lines name, whether or not a conditional leaves them out. */
export function includedFiles(name: string, text: string): string[] {
  return filesNamedBy(['.include', '.incbin'], name, text);
}

/** Those of `includedFiles` that are data, not source. Their text must hold one character for each byte (Latin-1). */
export function embeddedFiles(name: string, text: string): string[] {
  return filesNamedBy(['.incbin'], name, text);
}

/** Reads a file's name and finds it among `files`. Nothing else can be included. */
export function readIncluded(
  scanner: Scanner,
  includer: string,
  files: Readonly<Record<string, string>>,
): { key: string; text: string } {
  const { offset } = scanner;
  const written = scanner.string();
  const key = keyOf(written, includer);
  if (!Object.hasOwn(files, key)) throw new Mistake(`cannot find the file ${quoted(written)}`, offset);
  return { key, text: files[key] };
}
