import { unknownName } from '../../names.ts';
import type { Assembly } from './assembly.ts';
import { binaryOperatorLevels, combine, type Expression, unaryOperators } from './expression.ts';
import { DEEPEST_EXPRESSION } from './limits.ts';
import { Mistake, quoted } from './mistakes.ts';
import { relocations } from './relocations.ts';
import type { Scanner } from './source/scanner.ts';

const binaryOperators = new Map(
  binaryOperatorLevels.flatMap((operators, level) =>
    Object.entries(operators).map(([symbol, operator]) => [symbol, { operator, level }] as const),
  ),
);

const BINARY = /\|\||&&|[=!<>]=|<[<>]|>>|[-+*/%<>|&^!]/y;
const UNARY = /[-+~!]/y;
const NUMBER_LIKE = /\d[\w.]*/y;
/** C's suffixes arrive with constants from headers. */
const INTEGER = /^(0x[\da-f]{1,64}|0b[01]{1,128}|0[0-7]{0,64}|[1-9]\d{0,64})u?l{0,2}$/i;
const PLAIN_DECIMAL = /^(0|[1-9]\d{0,17})$/;
const NUMBERED_LABEL = /^(\d+)([bf])$/;

function readNumber(scanner: Scanner, { symbols }: Assembly): Expression | undefined {
  const { offset } = scanner;
  const written = scanner.match(NUMBER_LIKE);
  if (written === undefined) return undefined;
  if (PLAIN_DECIMAL.test(written)) return BigInt(written);
  const digits = INTEGER.exec(written)?.[1];
  if (digits === undefined) {
    const [, number, direction] = NUMBERED_LABEL.exec(written) ?? [];
    if (!number) throw new Mistake(`${quoted(written)} is not a whole number`, offset);
    return symbols.numbered(number, direction === 'f' ? 'next' : 'previous');
  }
  const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  if (value >> 64n !== 0n) throw new Mistake(`${quoted(written)} does not fit in 64 bits`, offset);
  return BigInt.asIntN(64, value);
}

function readBracketed(scanner: Scanner, assembly: Assembly, depth: number): Expression {
  scanner.expect('(');
  const inner = readBinary(scanner, assembly, 0, depth + 1);
  scanner.expect(')');
  return inner;
}

function readRelocation(scanner: Scanner, assembly: Assembly, depth: number): Expression {
  const { offset } = scanner;
  const name = scanner.match(/%\w+/y) ?? scanner.fail('a value');
  const relocation = relocations.get(name.toLowerCase());
  if (!relocation) throw new Mistake(unknownName('relocation', name, relocations.keys()), offset);
  return relocation(readBracketed(scanner, assembly, depth), assembly);
}

function readSymbol(name: string, scanner: Scanner, assembly: Assembly): Expression {
  // Nothing is linked dynamically, so a call through the procedure linkage table goes straight to the function.
  if (scanner.sees('@')) scanner.match(/@plt\b/iy);
  if (name === '.') return assembly.here();
  const symbol = assembly.symbols.use(name);
  return typeof symbol.definition === 'bigint' ? symbol.definition : symbol;
}

function readUnary(scanner: Scanner, assembly: Assembly, depth: number): Expression {
  if (depth > DEEPEST_EXPRESSION) {
    throw new Mistake(`an expression may nest at most ${DEEPEST_EXPRESSION} deep`, scanner.offset);
  }
  const name = scanner.acceptName();
  if (name !== undefined) return readSymbol(name, scanner, assembly);
  const number = readNumber(scanner, assembly);
  if (number !== undefined) return number;
  if (scanner.sees('(')) return readBracketed(scanner, assembly, depth);
  if (scanner.sees('%')) return readRelocation(scanner, assembly, depth);
  const unary = scanner.match(UNARY);
  if (unary) return combine(unaryOperators[unary], readUnary(scanner, assembly, depth + 1));
  return BigInt(scanner.character() ?? scanner.fail('a value'));
}

function readBinary(scanner: Scanner, assembly: Assembly, loosest: number, depth: number): Expression {
  let left = readUnary(scanner, assembly, depth);
  while (!scanner.atEnd) {
    const symbol = scanner.peek(BINARY) ?? '';
    const binary = binaryOperators.get(symbol);
    if (!binary || binary.level < loosest) break;
    scanner.expect(symbol);
    left = combine(binary.operator, left, readBinary(scanner, assembly, binary.level + 1, depth + 1));
  }
  return left;
}

export function readExpression(scanner: Scanner, assembly: Assembly): Expression {
  return assembly.evaluator.simplify(readBinary(scanner, assembly, 0, 0));
}

function firstUndefined(expression: Expression): string | undefined {
  if (typeof expression === 'bigint') return undefined;
  if (expression.kind === 'operation') return firstUndefined(expression.left) ?? firstUndefined(expression.right);
  return expression.kind === 'symbol' ? expression.name : undefined;
}

/** For a value that cannot wait for later symbols or for layout. */
export function readConstant(scanner: Scanner, assembly: Assembly): bigint {
  const { offset } = scanner;
  const value = readExpression(scanner, assembly);
  if (typeof value === 'bigint') return value;
  const name = firstUndefined(value);
  const why = name === undefined ? 'it depends on an address' : `${quoted(name)} is not defined before it`;
  throw new Mistake(`this value must be a constant, but ${why}`, offset);
}

export function checkCount(value: bigint, offset: number): number {
  if (value < 0n) throw new Mistake(`this value cannot be negative, but is ${value}`, offset);
  return Number(value);
}

export function readCount(scanner: Scanner, assembly: Assembly): number {
  const { offset } = scanner;
  return checkCount(readConstant(scanner, assembly), offset);
}
