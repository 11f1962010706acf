// What is known of a value before it is computed.
import { binaryOperations } from '../../../expression/formula.ts';

/** Both ends are included. */
export interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

export const TRUTH: Range = { min: 0n, max: 1n };

const signedRanges: Range[] = [];
const unsignedRanges: Range[] = [];

export function signedRange(bits: number): Range {
  return (signedRanges[bits] ??= { min: -1n << BigInt(bits - 1), max: ~(-1n << BigInt(bits - 1)) });
}

export function unsignedRange(bits: number): Range {
  return (unsignedRanges[bits] ??= { min: 0n, max: ~(-1n << BigInt(bits)) });
}

export const isWithin = (inner: Range, outer: Range): boolean => inner.min >= outer.min && inner.max <= outer.max;

/** How to read `bits` low bits so that they give the whole of each value, if there is a way. */
export function signednessFor(bits: number, ...ranges: Range[]): 's' | 'u' | undefined {
  if (ranges.every((range) => isWithin(range, signedRange(bits)))) return 's';
  return ranges.every((range) => isWithin(range, unsignedRange(bits))) ? 'u' : undefined;
}

const lesser = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const greater = (a: bigint, b: bigint): bigint => (a > b ? a : b);

export function spanning(...values: bigint[]): Range {
  return { min: values.reduce(lesser), max: values.reduce(greater) };
}

/** For an operation that is monotonic in each operand while the other stays fixed. */
function atCorners(apply: (a: bigint, b: bigint) => bigint): (a: Range, b: Range) => Range {
  return (a, b) => spanning(apply(a.min, b.min), apply(a.min, b.max), apply(a.max, b.min), apply(a.max, b.max));
}

function bitwise(a: Range, b: Range): Range {
  const largest = spanning(a.max, b.max, ~a.min, ~b.min).max;
  const { max } = unsignedRange(largest.toString(2).length);
  return { min: a.min < 0n || b.min < 0n ? ~max : 0n, max };
}

function conjunction(a: Range, b: Range): Range {
  const limits = [a, b].filter(({ min }) => min >= 0n).map(({ max }) => max);
  return limits.length > 0 ? { min: 0n, max: limits.reduce(lesser) } : bitwise(a, b);
}

function quotient(a: Range, b: Range): Range {
  const byZero = b.min <= 0n && b.max >= 0n ? [-1n] : [];
  return spanning(0n, a.min, a.max, ...(b.min < 0n ? [-a.min, -a.max] : []), ...byZero);
}

const truth = (): Range => TRUTH;

/** The range of each operation's result, from those of its operands. */
export const resultRanges = {
  '+': (a, b) => ({ min: a.min + b.min, max: a.max + b.max }),
  '-': (a, b) => ({ min: a.min - b.max, max: a.max - b.min }),
  '*': atCorners(binaryOperations['*']),
  '/': quotient,
  '%': (a) => spanning(0n, a.min, a.max),
  '<<': atCorners(binaryOperations['<<']),
  '>>': atCorners(binaryOperations['>>']),
  '&': conjunction,
  '|': bitwise,
  '^': bitwise,
  '==': truth,
  '!=': truth,
  '<': truth,
  '<=': truth,
  '>': truth,
  '>=': truth,
  min: atCorners(lesser),
  max: atCorners(greater),
} satisfies Record<string, (a: Range, b: Range) => Range>;
