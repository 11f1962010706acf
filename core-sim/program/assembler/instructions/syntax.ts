// Reads an instruction's operands as a syntax such as `rd, imm12(rs1)` describes them.
import { defaultRoundingMode, registerNumbers } from '../../operand-names.ts';
import type { Assembly } from '../assembly.ts';
import type { Expression } from '../expression.ts';
import { LimitReached, Mistake } from '../mistakes.ts';
import { readExpression } from '../read-expression.ts';
import type { Scanner } from '../source/scanner.ts';
import { operandReaders, type WrittenOperand } from './read-operand.ts';

/** An operand, or else a word or punctuation that stands for itself. */
interface Part {
  readonly word: string;
  readonly operand?: WrittenOperand;
}

export type Syntax = readonly Part[];

export interface Argument {
  /** The operand's name in the syntax. */
  readonly name: string;
  readonly operand: WrittenOperand;
  readonly value: Expression;
  /** As written, which is nothing for one left out. */
  readonly text: string;
  readonly offset: number;
}

export function parseSyntax(syntax: string, operands: Readonly<Record<string, WrittenOperand>>): Syntax {
  const words = syntax.match(/[\w.]+|\S/g) ?? [];
  return words.map((word) => ({ word, operand: Object.hasOwn(operands, word) ? operands[word] : undefined }));
}

const BRACKETED_WORD = /\(\s*\w+\s*\)\s*(?=,|$)/y;

function seesBaseRegister(scanner: Scanner): boolean {
  const word = scanner.peek(BRACKETED_WORD)?.replace(/[\s()]/g, '');
  return word !== undefined && registerNumbers.x.has(word.toLowerCase());
}

/** The value of an operand that may be left out at the end. */
function defaultOf(part: Part | undefined, mnemonic: string): bigint | undefined {
  const kind = part?.operand?.kind;
  return kind === 'mask' ? 1n : kind === 'roundingMode' ? BigInt(defaultRoundingMode(mnemonic)) : undefined;
}

function readZero(scanner: Scanner, assembly: Assembly): void {
  const { offset } = scanner;
  if (readExpression(scanner, assembly) !== 0n) throw new Mistake('this instruction takes no value here but 0', offset);
}

function readLiteral(word: string, scanner: Scanner, assembly: Assembly): void {
  if (word === '0') return readZero(scanner, assembly);
  if (!/^\w/.test(word)) return scanner.expect(word);
  const name = scanner.peekName() ?? '';
  const numberOf = (register: string): number | undefined => registerNumbers.x.get(register);
  const isSame = name.toLowerCase() === word || (numberOf(word) !== undefined && numberOf(word) === numberOf(name));
  if (!isSame) scanner.fail(`"${word}"`);
  scanner.expect(name);
}

/** Reads to the end of the statement. Throws a Mistake if the operands do not fit the syntax. */
export function readArguments(scanner: Scanner, assembly: Assembly, syntax: Syntax, mnemonic: string): Argument[] {
  const found: Argument[] = [];
  for (let index = 0; index < syntax.length; index++) {
    const part = syntax[index];
    const { word, operand } = part;
    const { offset, position } = scanner;
    const next = syntax.at(index + 1);
    if (operand) {
      const isOffsetLeftOut = next?.word === '(' && seesBaseRegister(scanner);
      const assumed = isOffsetLeftOut ? 0n : scanner.atEnd ? defaultOf(part, mnemonic) : undefined;
      const value = assumed ?? operandReaders[operand.kind](scanner, assembly, operand);
      found.push({ name: word, operand, value, text: scanner.text.slice(position, scanner.position), offset });
    } else if (word === ',') {
      const isRestLeftOut = scanner.atEnd && defaultOf(next, mnemonic) !== undefined;
      if (!isRestLeftOut) scanner.expect(',');
      if (!isRestLeftOut && scanner.atEnd) scanner.fail('an operand');
    } else {
      if (word === '(' && !syntax[index - 1]?.operand && scanner.peek(/\d/y)) readZero(scanner, assembly);
      readLiteral(word, scanner, assembly);
    }
  }
  scanner.expectEnd();
  return found;
}

/** The first of `forms` whose syntax fits. If none does, throws the mistake of the one that got furthest. */
export function chooseForm<Form extends { readonly syntax: Syntax }>(
  forms: readonly Form[],
  scanner: Scanner,
  assembly: Assembly,
  mnemonic: string,
): { form: Form; args: Argument[] } {
  const start = scanner.position;
  let furthest: Mistake | undefined;
  for (const form of forms) {
    try {
      scanner.moveTo(start);
      return { form, args: readArguments(scanner, assembly, form.syntax, mnemonic) };
    } catch (error) {
      if (!(error instanceof Mistake) || error instanceof LimitReached) throw error;
      if (!furthest || error.offset > furthest.offset) furthest = error;
    }
  }
  throw furthest;
}
