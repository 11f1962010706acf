// What `.altmacro` adds: `%value` and `<text>` as arguments, parameters without a backslash, and `LOCAL` labels.
import type { Assembly } from '../assembly.ts';
import { readConstant } from '../read-expression.ts';
import { readArgument } from './macros.ts';
import type { Scanner } from './scanner.ts';
import { type Statement, STRING } from './statements.ts';

const BRACKETED = /<[^<>]*>/y;
const WORD = new RegExp(`${STRING.source}?|\\\\[\\w$]+|&?([\\w.$]+)&?`, 'g');

export function readAlternateArgument(scanner: Scanner, assembly: Assembly): string {
  const text = scanner.accept('%') ? String(readConstant(scanner, assembly)) : scanner.match(BRACKETED)?.slice(1, -1);
  if (text === undefined) return readArgument(scanner);
  scanner.accept(',');
  return text;
}

/** A macro's body in the ordinary syntax, and the names of the labels that each call must make its own. */
export function inOrdinarySyntax(
  body: readonly Statement[],
  parameters: Iterable<string>,
): { statements: Statement[]; locals: string[] } {
  const isLocal = ({ head }: Statement): boolean => head === 'local';
  const locals = body.filter(isLocal).flatMap(({ head, text }) => text.slice(head.length).match(/[\w$]+/g) ?? []);
  const names = new Set([...parameters, ...locals]);
  const marked = (whole: string, word = ''): string => (names.has(word) ? `\\${word}\\()` : whole);
  const statements = body
    .filter((statement) => !isLocal(statement))
    .map((statement) => ({ ...statement, text: statement.text.replace(WORD, marked) }));
  return { statements, locals };
}
