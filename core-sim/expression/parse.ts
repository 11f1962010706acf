import { type BinaryOperator, type Expression, ExpressionError } from './expression.ts';
import { type Token, tokenise } from './tokens.ts';

/** Loosest first. Unlike in C, `&`, `^` and `|` bind tighter than comparisons, so `a & 1 == 0` means what it says. */
const LEVELS = ['|| or', '&& and', 'not', '== != < <= > >=', '|', '^', '&', '<< >>', '+ -', '* / %'];
const levelOf = new Map(
  LEVELS.flatMap((symbols, level) => symbols.split(' ').map((symbol) => [symbol, level] as const)),
);
const NOT_LEVEL = LEVELS.indexOf('not');
const COMPARISON_LEVEL = NOT_LEVEL + 1;
const WORD_OPERATORS: Readonly<Record<string, BinaryOperator>> = { or: '||', and: '&&' };

/** These keep the parser, and everything that walks its trees, well inside the call stack. */
const MOST_TOKENS = 2000;
const DEEPEST_NESTING = 100;

function readNumberToken({ text }: Token): bigint | number {
  const digits = text.replaceAll('_', '');
  return /^(0[xb]|\d+$)/i.test(digits) ? BigInt(digits) : Number(digits);
}

class Parser {
  private readonly tokens: readonly Token[];
  private position = 0;
  private depth = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  whole(): Expression {
    const expression = this.conditional();
    if (this.next.kind !== 'end') this.fail('an operator');
    return expression;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private accept(symbol: string): boolean {
    const found = this.next.kind === 'symbol' && this.next.text === symbol;
    if (found) this.position++;
    return found;
  }

  private expect(symbol: string): void {
    if (!this.accept(symbol)) this.fail(`"${symbol}"`);
  }

  private fail(expected: string): never {
    const { kind, text, offset } = this.next;
    throw new ExpressionError(
      `expected ${expected}, ${kind === 'end' ? 'but the expression ends' : `not "${text}"`}`,
      offset,
    );
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > DEEPEST_NESTING) {
      throw new ExpressionError(`an expression may nest at most ${DEEPEST_NESTING} deep`, this.next.offset);
    }
    const expression = parse();
    this.depth--;
    return expression;
  }

  private conditional(): Expression {
    return this.nested(() => {
      const test = this.binary(0);
      const { offset } = this.next;
      if (!this.accept('?')) return test;
      const ifTrue = this.conditional();
      this.expect(':');
      return { kind: 'conditional', test, ifTrue, ifFalse: this.conditional(), offset };
    });
  }

  private binary(loosest: number): Expression {
    const start = this.next.offset;
    let left: Expression =
      loosest <= NOT_LEVEL && this.accept('not')
        ? { kind: 'unary', operator: '!', operand: this.nested(() => this.binary(NOT_LEVEL)), offset: start }
        : this.unary();
    for (let previous: number | undefined; ;) {
      const { kind, text, offset } = this.next;
      const level = kind === 'symbol' ? levelOf.get(text) : undefined;
      if (level === undefined || level === NOT_LEVEL || level < loosest) return left;
      if (level === COMPARISON_LEVEL && previous === level) {
        throw new ExpressionError('comparisons do not chain; join them with "and"', offset);
      }
      this.position++;
      const operator = WORD_OPERATORS[text] ?? text;
      left = { kind: 'binary', operator, left, right: this.binary(level + 1), offset };
      previous = level;
    }
  }

  private unary(): Expression {
    const start = this.next.offset;
    for (const operator of ['-', '~', '!'] as const) {
      if (this.accept(operator))
        return { kind: 'unary', operator, operand: this.nested(() => this.unary()), offset: start };
    }
    const left = this.primary();
    const { offset } = this.next;
    if (!this.accept('**')) return left;
    return { kind: 'binary', operator: '**', left, right: this.nested(() => this.unary()), offset };
  }

  private primary(): Expression {
    if (this.accept('(')) {
      const inner = this.conditional();
      this.expect(')');
      return inner;
    }
    const token = this.next;
    const { kind, text, offset } = token;
    if (kind === 'symbol' || kind === 'end') this.fail('a value');
    this.position++;
    if (kind === 'number') return { kind, value: readNumberToken(token), offset };
    if (kind === 'text') return { kind, value: text.slice(1, -1), offset };
    return this.accept('(')
      ? { kind: 'call', name: text, args: this.arguments(), offset }
      : { kind, name: text, offset };
  }

  private arguments(): Expression[] {
    const args: Expression[] = [];
    if (this.accept(')')) return args;
    do args.push(this.conditional());
    while (this.accept(','));
    this.expect(')');
    return args;
  }
}

/** Parses `text`, which is never run as JavaScript. Throws an ExpressionError. */
export function parseExpression(text: string): Expression {
  const tokens = tokenise(text);
  if (tokens.length > MOST_TOKENS) throw new ExpressionError(`an expression may have at most ${MOST_TOKENS} parts`, 0);
  return new Parser(tokens).whole();
}
