// Conditions choose among designs. They compute on ordinary numbers, switches and text, and every mistake in one is
// found before it is first asked.
import { InputError } from '../input-error.ts';
import { matchName, unknownName } from '../names.ts';
import { readSwitch, type SettingValue } from '../setting.ts';
import { type BinaryOperator, type Expression, ExpressionError } from './expression.ts';
import { parseExpression } from './parse.ts';

/** A value that each subject of a condition has. */
export interface Quantity<Subject> {
  readonly type: 'number' | 'switch' | 'text';
  readonly of: (subject: Subject) => SettingValue;
  /** The canonical value of a word that it is compared with. Throws an InputError that gives the cause. */
  readonly readValue?: (written: string) => SettingValue;
}

export interface Vocabulary<Subject> {
  /** What messages call a name, such as "parameter". */
  readonly noun: string;
  readonly quantities: Readonly<Record<string, Quantity<Subject>>>;
}

export type Condition<Subject> = (subject: Subject) => boolean;

type Node<Kind> = Extract<Expression, { kind: Kind }>;
type ByOperator<Value> = Readonly<Partial<Record<BinaryOperator, Value>>>;

const arithmetic: ByOperator<(a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a * 2 ** b,
  '>>': (a, b) => Math.floor(a / 2 ** b),
};

const orderings: ByOperator<(a: number, b: number) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** Whoever writes a bitwise operator in a condition almost surely means another, so none is taken silently. */
const insteadOf: Readonly<Record<string, string>> = {
  '&': '"and"',
  '|': '"or"',
  '~': '"not"',
  '^': '"**" for a power',
};

const functions: Readonly<Record<string, (...args: number[]) => number>> = {
  abs: Math.abs,
  ceil: Math.ceil,
  floor: Math.floor,
  log2: Math.log2,
  max: Math.max,
  min: Math.min,
};

const TYPE_NAMES = { number: 'a number', switch: 'a condition', text: 'text' } as const;

function constant(value: SettingValue): Quantity<unknown> {
  const type = typeof value === 'number' ? 'number' : typeof value === 'boolean' ? 'switch' : 'text';
  return { type, of: () => value };
}

function refuseBitwise({ operator, offset }: Node<'unary' | 'binary'>): never {
  throw new ExpressionError(`a condition has no "${operator}"; write ${insteadOf[operator]}`, offset);
}

class Compiler<Subject> {
  private readonly vocabulary: Vocabulary<Subject>;

  constructor(vocabulary: Vocabulary<Subject>) {
    this.vocabulary = vocabulary;
  }

  condition(expression: Expression): Condition<Subject> {
    const { type, of } = this.any(expression);
    if (type === 'switch') return (subject) => of(subject) === true;
    throw new ExpressionError(
      `expected a condition, not ${TYPE_NAMES[type]}; compare it with something`,
      expression.offset,
    );
  }

  /** A switch counts as 1 or 0. */
  private number(expression: Expression): (subject: Subject) => number {
    const { type, of } = this.any(expression);
    if (type === 'text') throw new ExpressionError('text can only be compared with "==" or "!="', expression.offset);
    return (subject) => Number(of(subject));
  }

  private any(expression: Expression): Quantity<Subject> {
    switch (expression.kind) {
      case 'number':
        return constant(Number(expression.value));
      case 'text':
        return constant(expression.value);
      case 'name':
        return this.name(expression);
      case 'unary':
        return this.unary(expression);
      case 'binary':
        return this.binary(expression);
      case 'conditional':
        return this.conditional(expression);
      case 'call':
        return this.call(expression);
    }
  }

  private find(expression: Expression): Quantity<Subject> | undefined {
    const { quantities } = this.vocabulary;
    const name = expression.kind === 'name' ? matchName(expression.name, Object.keys(quantities)) : undefined;
    return name === undefined ? undefined : quantities[name];
  }

  private name(node: Node<'name'>): Quantity<Subject> {
    const found = this.find(node) ?? readSwitch(node.name);
    if (found !== undefined) return typeof found === 'boolean' ? constant(found) : found;
    const { noun, quantities } = this.vocabulary;
    throw new ExpressionError(unknownName(noun, node.name, Object.keys(quantities)), node.offset);
  }

  private unary(node: Node<'unary'>): Quantity<Subject> {
    if (node.operator === '~') refuseBitwise(node);
    if (node.operator === '-') {
      const operand = this.number(node.operand);
      return { type: 'number', of: (subject) => -operand(subject) };
    }
    const holds = this.condition(node.operand);
    return { type: 'switch', of: (subject) => !holds(subject) };
  }

  private binary(node: Node<'binary'>): Quantity<Subject> {
    const { operator } = node;
    if (operator === '==' || operator === '!=') {
      const isEqual = this.equality(node);
      return { type: 'switch', of: operator === '==' ? isEqual : (subject) => !isEqual(subject) };
    }
    if (operator === '&&' || operator === '||') {
      const [left, right] = [this.condition(node.left), this.condition(node.right)];
      const either = operator === '||';
      return { type: 'switch', of: (subject) => (left(subject) === either ? either : right(subject)) };
    }
    const apply = arithmetic[operator] ?? orderings[operator] ?? refuseBitwise(node);
    const [left, right] = [this.number(node.left), this.number(node.right)];
    return { type: orderings[operator] ? 'switch' : 'number', of: (subject) => apply(left(subject), right(subject)) };
  }

  private equality(node: Node<'binary'>): Condition<Subject> {
    // The side with the known name goes first, so that a misspelt name is blamed and not the value beside it.
    const [first, second] =
      this.find(node.right) && !this.find(node.left) ? [node.right, node.left] : [node.left, node.right];
    const left = this.any(first);
    const right = this.valueOf(left, second) ?? this.any(second);
    if (left.type === right.type) return (subject) => left.of(subject) === right.of(subject);
    if (left.type === 'text' || right.type === 'text') {
      throw new ExpressionError(`cannot compare ${TYPE_NAMES[left.type]} with ${TYPE_NAMES[right.type]}`, node.offset);
    }
    return (subject) => Number(left.of(subject)) === Number(right.of(subject));
  }

  /** A word, quoted or bare, read as one of the values of the quantity that it is compared with. */
  private valueOf({ type, readValue }: Quantity<Subject>, other: Expression): Quantity<Subject> | undefined {
    const written = other.kind === 'name' ? other.name : 'value' in other ? String(other.value) : undefined;
    if (!readValue || written === undefined || this.find(other)?.type === type) return undefined;
    try {
      return constant(readValue(written));
    } catch (error) {
      throw error instanceof InputError ? new ExpressionError(error.message, other.offset) : error;
    }
  }

  private conditional(node: Node<'conditional'>): Quantity<Subject> {
    const test = this.condition(node.test);
    const [ifTrue, ifFalse] = [this.any(node.ifTrue), this.any(node.ifFalse)];
    if (ifTrue.type !== ifFalse.type) {
      throw new ExpressionError(
        `one branch is ${TYPE_NAMES[ifTrue.type]} and the other ${TYPE_NAMES[ifFalse.type]}`,
        node.offset,
      );
    }
    return { type: ifTrue.type, of: (subject) => (test(subject) ? ifTrue : ifFalse).of(subject) };
  }

  private call({ name: written, args, offset }: Node<'call'>): Quantity<Subject> {
    const name = matchName(written, Object.keys(functions));
    if (!name) throw new ExpressionError(unknownName('function', written, Object.keys(functions)), offset);
    const apply = functions[name];
    const takesOne = apply.length === 1;
    if (takesOne ? args.length !== 1 : args.length < 2) {
      throw new ExpressionError(`${name}() takes ${takesOne ? 'one argument' : 'two or more arguments'}`, offset);
    }
    const operands = args.map((argument) => this.number(argument));
    return { type: 'number', of: (subject) => apply(...operands.map((operand) => operand(subject))) };
  }
}

/** A function that says whether `text` holds for a subject. Throws an ExpressionError. */
export function compileCondition<Subject>(text: string, vocabulary: Vocabulary<Subject>): Condition<Subject> {
  return new Compiler(vocabulary).condition(parseExpression(text));
}
