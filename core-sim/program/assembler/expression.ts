// Expressions over 64-bit integers and addresses, which are worked out as far as they can be when they are read.
import { Mistake } from './mistakes.ts';
import type { Location } from './section.ts';

/** A symbol as one use of its name sees it. `.set` makes a new one, so that earlier uses keep their value. */
export interface AssemblySymbol {
  readonly kind: 'symbol';
  readonly name: string;
  definition?: Expression;
}

/** An operator that waits for its operands. A unary one ignores `right`. */
export interface Operation {
  readonly kind: 'operation';
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
}

/** The offset whose upper part the `auipc` at `label` holds. */
export interface PairedOffset {
  readonly kind: 'pairedOffset';
  readonly label: Expression;
}

export type Expression = bigint | Location | AssemblySymbol | Operation | PairedOffset;

export type Operator = (left: bigint, right: bigint) => bigint;

export const add: Operator = (left, right) => left + right;
export const subtract: Operator = (left, right) => left - right;

/** The parts for `lui` and `addi`. The low part is signed, so the high part is rounded. */
export const highPart = (value: bigint): bigint => BigInt.asUintN(20, (value + 0x800n) >> 12n);
export const lowPart = (value: bigint): bigint => BigInt.asIntN(12, value);

function divisor(value: bigint): bigint {
  if (value === 0n) throw new Mistake('division by zero');
  return value;
}

const shiftAmount = (value: bigint): bigint => (value < 0n || value > 64n ? 64n : value);
/** In GNU as a comparison that holds is all ones, while `&&` and `||` give 1. */
const allOnes = (holds: boolean): bigint => (holds ? -1n : 0n);

/** Loosest first, as in GNU as: unlike in C, shifts bind like `*`, and bitwise operators bind tighter than `+`. */
export const binaryOperatorLevels: readonly Readonly<Record<string, Operator>>[] = [
  { '||': (a, b) => BigInt(a !== 0n || b !== 0n) },
  { '&&': (a, b) => BigInt(a !== 0n && b !== 0n) },
  {
    '==': (a, b) => allOnes(a === b),
    '!=': (a, b) => allOnes(a !== b),
    '<>': (a, b) => allOnes(a !== b),
    '<': (a, b) => allOnes(a < b),
    '<=': (a, b) => allOnes(a <= b),
    '>': (a, b) => allOnes(a > b),
    '>=': (a, b) => allOnes(a >= b),
  },
  { '+': add, '-': subtract },
  { '|': (a, b) => a | b, '&': (a, b) => a & b, '^': (a, b) => a ^ b, '!': (a, b) => a | ~b },
  {
    '*': (a, b) => a * b,
    '/': (a, b) => a / divisor(b),
    '%': (a, b) => a % divisor(b),
    '<<': (a, b) => a << shiftAmount(b),
    '>>': (a, b) => BigInt.asUintN(64, a) >> shiftAmount(b),
  },
];

export const unaryOperators: Readonly<Record<string, Operator>> = {
  '+': (value) => value,
  '-': (value) => -value,
  '~': (value) => ~value,
  '!': (value) => BigInt(value === 0n),
};

export function isLocation(expression: Expression): expression is Location {
  return typeof expression !== 'bigint' && expression.kind === 'location';
}

const moved = (location: Location, by: bigint): Location => ({ ...location, offset: location.offset + by });

/** The result of an operator: a number or a location if that is known before layout, and otherwise an Operation. */
export function combine(operator: Operator, left: Expression, right: Expression = 0n): Expression {
  if (typeof left === 'bigint') {
    if (typeof right === 'bigint') return BigInt.asIntN(64, operator(left, right));
    if (operator === add && isLocation(right)) return moved(right, left);
  } else if (isLocation(left) && (operator === add || operator === subtract)) {
    if (typeof right === 'bigint') return moved(left, operator(0n, right));
    if (operator === subtract && isLocation(right) && left.run === right.run) return left.offset - right.offset;
  }
  return { kind: 'operation', operator, left, right };
}
