// Turns a term into code. Every value that the code computes has the low bits of the true, unbounded one. Sums,
// products and the like keep that so at any width. An operation that looks at high bits is translated only where the
// ranges prove that the low bits are all there is.
import type { Code } from '../../../wasm/code.ts';
import type { Lanes, Ordered, Signedness, Wrapping } from './lanes.ts';
import { signednessFor } from './range.ts';
import { binary, type BitCount, constant, type Operator, type Term, valueOf } from './term.ts';
import { untranslatable } from './untranslatable.ts';

type ByOperator<Name> = Readonly<Partial<Record<Operator, Name>>>;

const WRAPPING: ByOperator<Wrapping> = { '+': 'add', '-': 'sub', '*': 'mul', '&': 'and', '|': 'or', '^': 'xor' };
const ORDERED: ByOperator<Ordered> = { min: 'min', max: 'max', '/': 'div', '%': 'rem' };
const TESTS = { '==': 'eq', '!=': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' } as const;

const isTest = (operator: Operator): operator is keyof typeof TESTS => operator in TESTS;

/** How to read these lanes as the whole values of the terms. */
export function exactly(lanes: Lanes, ...terms: Term[]): Signedness {
  return signednessFor(lanes.bits, ...terms.map(({ range }) => range)) ?? untranslatable();
}

/** Whether the term is other than zero. */
export function lowerCondition(term: Term, lanes: Lanes): Code {
  const { shape } = term;
  const [operator, left, right] =
    shape.kind === 'binary' && isTest(shape.operator)
      ? [shape.operator, shape.left, shape.right]
      : (['!=', term, constant(0)] as const);
  const [test, signedness] = [TESTS[operator], exactly(lanes, left, right)];
  return lanes.test(
    test === 'eq' || test === 'ne' ? test : `${test}_${signedness}`,
    lower(left, lanes),
    lower(right, lanes),
  );
}

function lowerShift(operator: '<<' | '>>', value: Term, count: Term, lanes: Lanes): Code {
  const operation = operator === '<<' ? 'shl' : (`shr_${exactly(lanes, value)}` as const);
  const amount = count.range.min < 0n ? binary('max', count, constant(0)) : count;
  const width = constant(lanes.bits);
  if (amount.range.max < width.range.max) return lanes.shift(operation, lower(value, lanes), amount);

  // WebAssembly takes the amount modulo the width, but a formula shifts every bit out.
  const shifted = lanes.shift(operation, lower(value, lanes), binary('min', amount, constant(lanes.bits - 1)));
  if (operation === 'shr_s') return shifted;
  return lanes.select(lowerCondition(binary('<', amount, width), lanes), shifted, lanes.constant(0n));
}

function lowerBitCount(kind: BitCount, operand: Term, bits: number, lanes: Lanes): Code {
  const spare = lanes.bits - bits;
  if (spare < 0) return untranslatable();
  const counted = kind === 'ctz' && spare > 0 ? binary('|', operand, constant(1n << BigInt(bits))) : operand;
  const count = lanes.countBits(kind, lower(counted, lanes));
  return kind === 'clz' ? lanes.wrapping('sub', count, lanes.constant(BigInt(spare))) : count;
}

function keepsEveryBit(mask: Term, { bits }: Lanes): boolean {
  const value = valueOf(mask);
  return value !== undefined && BigInt.asIntN(bits, value) === -1n;
}

/** The low `lanes.bits` bits of the term. */
export function lower(term: Term, lanes: Lanes): Code {
  const { shape } = term;
  switch (shape.kind) {
    case 'constant':
      return lanes.constant(shape.value);
    case 'input':
      return shape.read(lanes);
    case 'choice':
      return lanes.select(lowerCondition(shape.test, lanes), lower(shape.ifTrue, lanes), lower(shape.ifFalse, lanes));
    case 'sext': {
      const value = lower(shape.operand, lanes);
      return shape.bits < lanes.bits ? lanes.signExtend(value, shape.bits) : value;
    }
    case 'binary': {
      const { operator, left, right } = shape;
      if (operator === '<<' || operator === '>>') return lowerShift(operator, left, right, lanes);
      if (operator === '&' && keepsEveryBit(right, lanes)) return lower(left, lanes);
      const [wrapping, ordered] = [WRAPPING[operator], ORDERED[operator]];
      if (wrapping) return lanes.wrapping(wrapping, lower(left, lanes), lower(right, lanes));
      if (ordered) return lanes.ordered(ordered, exactly(lanes, left, right), lower(left, lanes), lower(right, lanes));
      return lanes.truth(lowerCondition(term, lanes));
    }
    default:
      return lowerBitCount(shape.kind, shape.operand, shape.bits, lanes);
  }
}
