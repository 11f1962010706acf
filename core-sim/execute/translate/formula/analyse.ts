// Turns a formula into a term.
import type { BinaryOperator, Expression, UnaryOperator } from '../../../expression/expression.ts';
import { binaryOperations } from '../../../expression/formula.ts';
import { integerFunctions, width } from '../../../expression/integer-functions.ts';
import { signednessFor } from './range.ts';
import { binary, choice, constant, counted, signExtended, type Term, valueOf, zeroExtended } from './term.ts';
import { untranslatable } from './untranslatable.ts';

export type TermFunctions = Readonly<Record<string, (...args: Term[]) => Term>>;

/** What a name stands for. `bits` is set for an operand, which `unsigned` can read. */
export interface Binding {
  readonly term: Term;
  readonly bits?: number;
}

export interface TermScope {
  readonly lookUp: (name: string) => Binding | undefined;
  /** Those beyond the integer functions. */
  readonly functions?: TermFunctions;
}

const ZERO = constant(0);

/** A width must be known when the code is made. */
export const widthOf = (bits: Term): number => Number(width(valueOf(bits) ?? untranslatable()));

function reversed(value: Term, bits: number, groupBits: number): Term {
  let result = ZERO;
  for (let position = 0; position < bits; position += groupBits) {
    const group = zeroExtended(binary('>>', value, constant(position)), groupBits);
    result = binary('|', binary('<<', result, constant(groupBits)), group);
  }
  return result;
}

const integerTerms: TermFunctions = {
  abs: (value) => binary('max', value, binary('-', ZERO, value)),
  min: (a, b) => binary('min', a, b),
  max: (a, b) => binary('max', a, b),
  sext: (value, bits) => signExtended(value, widthOf(bits)),
  zext: (value, bits) => zeroExtended(value, widthOf(bits)),
  bits: (value, highest, lowest) =>
    zeroExtended(binary('>>', value, lowest), widthOf(binary('+', binary('-', highest, lowest), constant(1)))),
  clz: (value, bits) => counted('clz', value, widthOf(bits)),
  ctz: (value, bits) => counted('ctz', value, widthOf(bits)),
  popcount: (value, bits) => counted('popcnt', value, widthOf(bits)),
  reverseBits: (value, bits) => reversed(value, widthOf(bits) || untranslatable(), 1),
  reverseBytes: (value, bits) => reversed(value, widthOf(bits) || untranslatable(), 8),
} satisfies { [Name in keyof typeof integerFunctions]?: TermFunctions[string] };

const unaryTerms: Readonly<Record<UnaryOperator, (operand: Term) => Term>> = {
  '-': (operand) => binary('-', ZERO, operand),
  '~': (operand) => binary('^', operand, constant(-1)),
  '!': (operand) => binary('==', operand, ZERO),
};

/** `(a * b) >> 64` by long multiplication, so that no step needs more than 64 bits. */
function highProduct(a: Term, b: Term): Term {
  const high = (value: Term): Term => binary('>>', value, constant(32));
  const low = (value: Term): Term => zeroExtended(value, 32);
  const first = binary('+', binary('*', high(a), low(b)), high(binary('*', low(a), low(b))));
  const second = binary('+', binary('*', low(a), high(b)), low(first));
  return binary('+', binary('*', high(a), high(b)), binary('+', high(first), high(second)));
}

function binaryTerm(operator: BinaryOperator, left: Term, right: Term): Term {
  switch (operator) {
    case '&&':
    case '||':
      return binary(operator === '&&' ? '&' : '|', binary('!=', left, ZERO), binary('!=', right, ZERO));
    case '**':
      return constant(binaryOperations['**'](valueOf(left) ?? untranslatable(), valueOf(right) ?? untranslatable()));
    case '>>': {
      const { shape, range } = left;
      const isWideProduct = shape.kind === 'binary' && shape.operator === '*' && !signednessFor(64, range);
      return isWideProduct && valueOf(right) === 64n ? highProduct(shape.left, shape.right) : binary('>>', left, right);
    }
    default:
      return binary(operator, left, right);
  }
}

function callTerm({ name, args }: Extract<Expression, { kind: 'call' }>, scope: TermScope): Term {
  if (name === 'unsigned') {
    const operand = args[0]?.kind === 'name' ? scope.lookUp(args[0].name) : undefined;
    return operand?.bits ? zeroExtended(operand.term, operand.bits) : untranslatable();
  }
  const functions = [integerTerms, scope.functions ?? {}].find((each) => Object.hasOwn(each, name));
  return functions ? functions[name](...args.map((argument) => analyse(argument, scope))) : untranslatable();
}

export function analyse(formula: Expression, scope: TermScope): Term {
  switch (formula.kind) {
    case 'number':
    case 'text':
      return typeof formula.value === 'bigint' ? constant(formula.value) : untranslatable();
    case 'name':
      return scope.lookUp(formula.name)?.term ?? untranslatable();
    case 'unary':
      return unaryTerms[formula.operator](analyse(formula.operand, scope));
    case 'binary':
      return binaryTerm(formula.operator, analyse(formula.left, scope), analyse(formula.right, scope));
    case 'conditional':
      return choice(analyse(formula.test, scope), analyse(formula.ifTrue, scope), analyse(formula.ifFalse, scope));
    case 'call':
      return callTerm(formula, scope);
  }
}
