import { ExpressionError } from './expression.ts';

export interface Token {
  readonly kind: 'number' | 'text' | 'name' | 'symbol' | 'end';
  readonly text: string;
  readonly offset: number;
}

const PATTERNS = [
  ['number', /0x[\da-f]+(_[\da-f]+)*|0b[01]+(_[01]+)*|(\d+(_\d+)*(\.\d+)?|\.\d+)(e[+-]?\d+)?/iy],
  ['name', /[a-z_][\w.]*/iy],
  ['text', /"[^"]*"|'[^']*'/y],
  ['symbol', /\|\||&&|[=!<>]=|<<|>>|\*\*|[-+*/%&|^~!<>?:(),]/y],
] as const;

const SYMBOL_WORDS = new Set(['and', 'or', 'not']);

function tokenAt(text: string, offset: number): Token {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = offset;
    const found = pattern.exec(text)?.[0];
    if (found === undefined) continue;
    const word = found.toLowerCase();
    return SYMBOL_WORDS.has(word) ? { kind: 'symbol', text: word, offset } : { kind, text: found, offset };
  }
  const character = String.fromCodePoint(text.codePointAt(offset) ?? 0);
  if (character === '=') throw new ExpressionError('write "==" to compare', offset);
  if (character === '"' || character === "'") throw new ExpressionError('this quote is never closed', offset);
  throw new ExpressionError(`unexpected "${character}"`, offset);
}

export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  let offset = 0;
  while (offset < text.length) {
    if (/\s/.test(text[offset])) {
      offset++;
      continue;
    }
    const token = tokenAt(text, offset);
    tokens.push(token);
    offset += token.text.length;
  }
  return [...tokens, { kind: 'end', text: '', offset }];
}
