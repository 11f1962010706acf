import { Mistake, quoted } from '../mistakes.ts';
import { CHARACTER, NAME, STRING } from './statements.ts';

const sticky = ({ source }: RegExp): RegExp => new RegExp(source, 'y');
const [NEXT_NAME, NEXT_STRING, NEXT_CHARACTER] = [NAME, STRING, CHARACTER].map(sticky);
const NEXT_WORD = /[\w.$]+|./suy;
const SPACE = /\s*/y;

const isVisibleAscii = (code: number): boolean => code > 32 && code < 127;

const ESCAPE = /\\(?:[xX]([\da-fA-F]+)|([0-7]{1,3})|([^]))|[^\\]+/gu;
const ESCAPED_BYTES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

function unescaped(text: string): Uint8Array {
  const parts = [...text.matchAll(ESCAPE)].map(([plain, hex, octal, letter]) => {
    if (hex) return Uint8Array.of(parseInt(hex.slice(-2), 16));
    if (octal) return Uint8Array.of(parseInt(octal, 8));
    return letter in ESCAPED_BYTES ? Uint8Array.of(ESCAPED_BYTES[letter]) : Buffer.from(letter ?? plain);
  });
  return Buffer.concat(parts);
}

/** Reads a statement from left to right. Between reads it rests on the next character that is not a space. */
export class Scanner {
  readonly text: string;
  position = 0;
  private readonly standsAt?: number;

  /** Text that stands in for what the user wrote blames all its mistakes on the offset `standsAt`. */
  constructor(text: string, position = 0, standsAt?: number) {
    this.text = text;
    this.standsAt = standsAt;
    this.moveTo(position);
  }

  get offset(): number {
    return this.standsAt ?? this.position;
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  moveTo(position: number): void {
    // Most moves land on a visible ASCII character, or one plain space before it.
    const { text } = this;
    this.position = position < text.length && text.charCodeAt(position) === 32 ? position + 1 : position;
    if (this.position === text.length || isVisibleAscii(text.charCodeAt(this.position))) return;
    SPACE.lastIndex = position;
    this.position = SPACE.test(text) ? SPACE.lastIndex : text.length;
  }

  /** What a sticky pattern matches here, without moving past it. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.test(this.text) ? this.text.slice(this.position, pattern.lastIndex) : undefined;
  }

  match(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    if (found !== undefined) this.moveTo(this.position + found.length);
    return found;
  }

  sees(symbol: string): boolean {
    return this.text.startsWith(symbol, this.position);
  }

  accept(symbol: string): boolean {
    const found = this.sees(symbol);
    if (found) this.moveTo(this.position + symbol.length);
    return found;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.fail(`"${symbol}"`);
  }

  expectEnd(): void {
    if (!this.atEnd) this.fail('the end of the statement');
  }

  fail(expected: string): never {
    const found = this.peek(NEXT_WORD);
    const instead = found === undefined ? 'but the statement ends' : `not ${quoted(found)}`;
    throw new Mistake(`expected ${expected}, ${instead}`, this.offset);
  }

  peekName(): string | undefined {
    return this.peek(NEXT_NAME);
  }

  /** The meaning of the next word, which is passed over only if it has one. */
  lookUp<Meaning>(meanings: ReadonlyMap<string, Meaning>): Meaning | undefined {
    const word = this.peekName() ?? '';
    const meaning = meanings.get(word) ?? meanings.get(word.toLowerCase());
    if (meaning !== undefined) this.moveTo(this.position + word.length);
    return meaning;
  }

  /** A symbol's name, which may be in quotes. */
  acceptName(): string | undefined {
    return this.match(NEXT_NAME) ?? (this.sees('"') ? this.string() : undefined);
  }

  name(expected = 'a name'): string {
    return this.acceptName() ?? this.fail(expected);
  }

  stringBytes(): Uint8Array {
    const written = this.match(NEXT_STRING);
    if (written !== undefined) return unescaped(written.slice(1, -1));
    if (this.sees('"')) throw new Mistake('this string has no closing quote', this.offset);
    return this.fail('a string in double quotes');
  }

  string(): string {
    return Buffer.from(this.stringBytes()).toString();
  }

  character(): number | undefined {
    const written = this.match(NEXT_CHARACTER);
    return written === undefined ? undefined : unescaped(written.slice(1))[0];
  }

  rest(): string {
    const rest = this.text.slice(this.position);
    this.position = this.text.length;
    return rest;
  }

  /** Reads a list with commas, which may be empty. */
  each(readItem: () => void): void {
    if (this.atEnd) return;
    do readItem();
    while (this.accept(','));
  }
}
