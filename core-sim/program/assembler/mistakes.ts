import { type Diagnostic, formatDiagnostic, InputError } from '../../input-error.ts';
import { MOST_ERRORS } from './limits.ts';
import type { Statement } from './source/statements.ts';

/** What is wrong with one statement. Assembly goes on with the next. */
export class Mistake extends Error {
  /** Into the statement's text. */
  readonly offset: number;

  constructor(message: string, offset = 0) {
    // Each form of an instruction that is tried and does not fit makes one of these, and stack traces are slow.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
    this.offset = offset;
  }
}

/** A mistake that ends assembly. */
export class LimitReached extends Mistake {}

const LONGEST_QUOTED = 60;

export function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}...` : text}"`;
}

const MOST_CALLS_SHOWN = 4;

function describeCalls({ call }: Statement): string {
  const calls: string[] = [];
  for (let next = call; next; next = next.statement.call) {
    const { file, line } = next.statement;
    calls.push(`in macro ${quoted(next.macro)} called at ${file}:${line}`);
  }
  if (calls.length > MOST_CALLS_SHOWN) calls.splice(MOST_CALLS_SHOWN - 1, calls.length - MOST_CALLS_SHOWN, '...');
  return calls.length > 0 ? ` (${calls.join(', ')})` : '';
}

function diagnose({ message, offset }: Mistake, statement: Statement): Diagnostic {
  const { file, line, column, asWritten = Infinity } = statement;
  return { file, line, column: column + Math.min(offset, asWritten), message: message + describeCalls(statement) };
}

/** Gathers mistakes, so that one run reports several. */
export class Mistakes {
  /** By their text, so that a repeated statement is reported once. */
  private readonly diagnostics = new Map<string, Diagnostic>();
  private count = 0;

  /** Runs `work`, and notes its mistake against `statement`. Throws an InputError if assembly cannot go on. */
  attempt(statement: Statement, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (error instanceof Mistake) this.add(error, statement);
      else throw error;
    }
  }

  add(mistake: Mistake, statement: Statement): void {
    const diagnostic = diagnose(mistake, statement);
    this.diagnostics.set(formatDiagnostic(diagnostic), diagnostic);
    if (mistake instanceof LimitReached) this.throwIfAny();
    if (++this.count >= MOST_ERRORS) this.throwIfAny({ message: `stopped after ${MOST_ERRORS} errors` });
  }

  throwIfAny(...closing: Diagnostic[]): void {
    if (this.diagnostics.size === 0) return;
    const found = [...this.diagnostics.values()];
    const files = found.map(({ file }) => file);
    found.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0));
    throw new InputError([...found, ...closing]);
  }
}
