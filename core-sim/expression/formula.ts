// Formulas give instructions their meaning. They compute on whole numbers of any size, as the specification's prose
// does: nothing overflows, and whoever stores the result keeps the low bits that fit.
import { unknownName } from '../names.ts';
import { type BinaryOperator, type Expression, ExpressionError, type UnaryOperator } from './expression.ts';
import { type IntegerFunction, width } from './integer-functions.ts';

export type Evaluate = () => bigint;

/** An operand. It reads as a signed number of `bits` bits, and `unsigned(name)` reads the same bits without a sign. */
export interface Variable {
  readonly bits: number;
  readonly read: Evaluate;
}

export interface Scope {
  readonly names: Readonly<Record<string, Variable | bigint>>;
  readonly functions: Readonly<Record<string, IntegerFunction>>;
}

const truth = (holds: boolean): bigint => (holds ? 1n : 0n);

export const unaryOperations: Readonly<Record<UnaryOperator, (a: bigint) => bigint>> = {
  '-': (a) => -a,
  '~': (a) => ~a,
  '!': (a) => truth(a === 0n),
};

/** Division rounds toward zero. By zero it gives -1 and leaves the dividend as remainder, as everywhere in RISC-V. */
export const binaryOperations: Readonly<Record<BinaryOperator, (a: bigint, b: bigint) => bigint>> = {
  '||': (a, b) => truth(a !== 0n || b !== 0n),
  '&&': (a, b) => truth(a !== 0n && b !== 0n),
  '==': (a, b) => truth(a === b),
  '!=': (a, b) => truth(a !== b),
  '<': (a, b) => truth(a < b),
  '<=': (a, b) => truth(a <= b),
  '>': (a, b) => truth(a > b),
  '>=': (a, b) => truth(a >= b),
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '<<': (a, b) => a << width(b),
  '>>': (a, b) => a >> width(b),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? -1n : a / b),
  '%': (a, b) => (b === 0n ? a : a % b),
  '**': (a, b) => BigInt.asIntN(64, a) ** width(b),
};

type Node<Kind> = Extract<Expression, { kind: Kind }>;

function lookUp({ name, offset }: Node<'name'>, { names }: Scope): Variable | bigint {
  if (!Object.hasOwn(names, name)) throw new ExpressionError(unknownName('operand', name, Object.keys(names)), offset);
  return names[name];
}

function compileUnsigned({ args, offset }: Node<'call'>, scope: Scope): Evaluate {
  const variable = args.length === 1 && args[0].kind === 'name' ? lookUp(args[0], scope) : undefined;
  if (typeof variable !== 'object') {
    throw new ExpressionError('unsigned() takes one operand by name; for other values use zext(value, bits)', offset);
  }
  const { bits, read } = variable;
  return () => BigInt.asUintN(bits, read());
}

function compileCall(call: Node<'call'>, scope: Scope): Evaluate {
  const { name, offset } = call;
  if (name === 'unsigned') return compileUnsigned(call, scope);
  if (!Object.hasOwn(scope.functions, name)) {
    throw new ExpressionError(unknownName('function', name, ['unsigned', ...Object.keys(scope.functions)]), offset);
  }
  const apply = scope.functions[name];
  if (call.args.length !== apply.length) {
    throw new ExpressionError(`${name}() takes ${apply.length} arguments, not ${call.args.length}`, offset);
  }
  const args = call.args.map((argument) => compileFormula(argument, scope));
  return () => apply(...args.map((argument) => argument()));
}

/** A function that computes `formula` from the present values of the scope's variables. */
export function compileFormula(formula: Expression, scope: Scope): Evaluate {
  switch (formula.kind) {
    case 'number':
    case 'text': {
      const { value, offset } = formula;
      if (typeof value !== 'bigint') throw new ExpressionError(`expected a whole number, not "${value}"`, offset);
      return () => value;
    }
    case 'name': {
      const found = lookUp(formula, scope);
      return typeof found === 'bigint' ? (): bigint => found : found.read;
    }
    case 'unary': {
      const apply = unaryOperations[formula.operator];
      const operand = compileFormula(formula.operand, scope);
      return () => apply(operand());
    }
    case 'binary': {
      const apply = binaryOperations[formula.operator];
      const left = compileFormula(formula.left, scope);
      const right = compileFormula(formula.right, scope);
      return () => apply(left(), right());
    }
    case 'conditional': {
      const test = compileFormula(formula.test, scope);
      const ifTrue = compileFormula(formula.ifTrue, scope);
      const ifFalse = compileFormula(formula.ifFalse, scope);
      return () => (test() !== 0n ? ifTrue() : ifFalse());
    }
    case 'call':
      return compileCall(formula, scope);
  }
}
