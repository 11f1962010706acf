import { MOST_CHARACTERS } from '../limits.ts';
import { LimitReached } from '../mistakes.ts';
import { type Conditionals, isConditional } from './conditionals.ts';
import { onlyStatement, splitStatements, type Statement } from './statements.ts';

/** The text that replaces each `\name`. */
export type Arguments = ReadonlyMap<string, string>;

const REFERENCE = /\\(\(\)|[@+]|[\w$]+)((?:\.[\w$]+)*)/;

interface Line {
  readonly statement: Statement;
  /** Set if it can end or open a branch that is not taken. */
  readonly mayBeConditional: boolean;
  /** Plain text, and then for each reference its name, what follows that with dots, and more plain text. */
  parts?: readonly string[];
}

function substitute(parts: readonly string[], values: Arguments): string {
  let text = parts[0];
  let endsWithUnknownName = false;
  for (let index = 1; index < parts.length; index += 3) {
    const name = parts[index];
    const dotted = parts[index + 1];
    const after = parts[index + 2];
    // The `\()` of an inner macro or repeat must stay until the name before it is replaced.
    const alone: string | undefined = name === '()' && !endsWithUnknownName ? '' : values.get(name);
    const withDots = dotted === '' ? undefined : values.get(name + dotted);
    text += (withDots ?? (alone ?? `\\${name}`) + dotted) + after;
    endsWithUnknownName = alone === undefined && dotted + after === '' && /^[A-Za-z_$]/.test(name);
    if (text.length > MOST_CHARACTERS)
      throw new LimitReached(`this expands to more than ${MOST_CHARACTERS} characters`);
  }
  return text;
}

/** The statements of a macro or a repeat. */
export class Body {
  /** The work of one expansion, in characters. It takes that even if no statement comes of it. */
  readonly cost: number = 0;
  private readonly lines: Line[] = [];

  constructor(statements: readonly Statement[]) {
    for (const statement of statements) {
      const { head, text } = statement;
      this.lines.push({ statement, mayBeConditional: isConditional(head) || text[head.length] === '\\' });
      this.cost += text.includes('\\') ? text.length : 1;
    }
  }

  /** The statements with `values` in place, less those that `conditionals` would skip. A macro's have a `call`. */
  *expand(values: Arguments, conditionals: Conditionals, macroCall?: Statement['call']): Generator<Statement> {
    for (const each of this.lines) {
      if (conditionals.isSkipping && !each.mayBeConditional) continue;
      const { file, line, column, call, asWritten, text, head } = each.statement;
      const parts = (each.parts ??= text.split(REFERENCE));
      if (parts.length === 1 || conditionals.ignoresOperands(head)) {
        yield { file, line, column, call: macroCall ?? call, asWritten, text, head };
        continue;
      }
      const unchanged = Math.min(parts[0].length, asWritten ?? Infinity);
      const origin = { file, line, column, call: macroCall ?? call, asWritten: unchanged };
      const expanded = substitute(parts, values);
      const only = onlyStatement(expanded, origin);
      if (only) yield only;
      else yield* splitStatements(expanded, origin);
    }
  }
}
