// From the meaning that a user wrote to a formula of the instruction table.
import { type Expression, ExpressionError } from '../expression/expression.ts';
import { compileFormula, type Scope } from '../expression/formula.ts';
import { integerFunctions, width } from '../expression/integer-functions.ts';
import { parseExpression } from '../expression/parse.ts';
import { tokenise } from '../expression/tokens.ts';
import { operands } from '../isa/operands.ts';

/** These bound the time and memory that one result takes. */
const MOST_CHARACTERS = 4000;
const WIDEST_VALUE = 1024;
const MOST_BIT_LOOPS = 32;

const BIT_LOOPS = ['clz', 'ctz', 'popcount', 'reverseBits', 'reverseBytes'];

const OPERAND_BITS = 64;
const OPERAND = { bits: OPERAND_BITS, read: (): bigint => 0n };

/** The most that a shift or a power can be by. */
function largestCount(count: Expression): number {
  const isKnown = count.kind === 'number' && typeof count.value === 'bigint';
  return Number(width(isKnown ? count.value : 1n << BigInt(bitsOf(count))));
}

function mostBits(node: Expression): number {
  switch (node.kind) {
    case 'number':
    case 'text':
      return node.value.toString(2).length;
    case 'name':
      return OPERAND_BITS;
    case 'unary':
      return bitsOf(node.operand) + 1;
    case 'conditional':
      bitsOf(node.test);
      return Math.max(bitsOf(node.ifTrue), bitsOf(node.ifFalse));
    case 'call': {
      const widest = Math.max(...node.args.map(bitsOf));
      if (['abs', 'min', 'max', 'unsigned'].includes(node.name)) return widest;
      return largestCount(node.args[1]) + 8;
    }
    case 'binary': {
      const { operator, left, right } = node;
      const [a, b] = [bitsOf(left), bitsOf(right)];
      if (operator === '**') return Math.min(a, OPERAND_BITS) * largestCount(right) + 1;
      if (operator === '<<') return a + largestCount(right);
      return operator === '*' ? a + b : Math.max(a, b) + 1;
    }
  }
}

const knownBits = new WeakMap<Expression, number>();

/** The most bits that a value can have, not counting its sign. Throws if any part of it could be enormous. */
function bitsOf(node: Expression): number {
  const bits = knownBits.get(node) ?? mostBits(node);
  knownBits.set(node, bits);
  if (bits <= WIDEST_VALUE) return bits;
  throw new ExpressionError(`this value could have over ${WIDEST_VALUE} bits; cut it with zext or sext`, node.offset);
}

/** An operand is read by its name, and any immediate as `imm`. */
function namesFor(operandNames: readonly string[], isVector: boolean): Scope['names'] {
  const read = operandNames.filter((name) => name !== 'vm');
  const sources = read.map((name) => (operands[name].field === 'imm' ? ['imm', 0n] : [name, OPERAND]));
  return { ...Object.fromEntries(sources), ...(isVector ? { sew: 0n, index: 0n } : { xlen: 0n }) };
}

/** The table calls a vector instruction's scalar operand vs1, and `readsDestination` makes rd the third source. */
const SCALAR_NAMES = new Map([['rd', 'rs3']]);
const VECTOR_NAMES = new Map(['rs1', 'imm'].map((name) => [name, 'vs1']));

export interface Meaning {
  readonly formula: string;
  readonly readsDestination: boolean;
}

/** Throws an ExpressionError. */
export function readMeaning(text: string, operandNames: readonly string[], isVector: boolean): Meaning {
  if (text.length > MOST_CHARACTERS)
    throw new ExpressionError(`a meaning may have at most ${MOST_CHARACTERS} characters`, 0);
  const expression = parseExpression(text);
  compileFormula(expression, { names: namesFor(operandNames, isVector), functions: integerFunctions });
  bitsOf(expression);

  const tokens = tokenise(text);
  const surplus = tokens.filter((token) => BIT_LOOPS.includes(token.text)).at(MOST_BIT_LOOPS);
  if (surplus)
    throw new ExpressionError(`a meaning may count or reverse bits at most ${MOST_BIT_LOOPS} times`, surplus.offset);
  const destination = tokens.find((token) => token.text === operandNames[0]);
  if (destination && operandNames.includes('rs3'))
    throw new ExpressionError('an instruction can read rd or rs3, but not both', destination.offset);
  const renamed = isVector ? VECTOR_NAMES : SCALAR_NAMES;
  const formula = tokens.map((token) => renamed.get(token.text) ?? token.text).join(' ');
  return { formula, readsDestination: destination !== undefined };
}
