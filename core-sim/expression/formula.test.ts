import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ExpressionError } from './expression.ts';
import { compileFormula, type Scope } from './formula.ts';
import { integerFunctions } from './integer-functions.ts';
import { parseExpression } from './parse.ts';

const compile = (text: string, names: Scope['names'] = {}) =>
  compileFormula(parseExpression(text), { names, functions: integerFunctions });
const byte = (value: bigint) => ({ bits: 8, read: () => value });

test.for<[string, string, bigint]>([
  ['nothing overflows', '(1 << 64) * (1 << 64) >> 127', 2n],
  ['division rounds toward zero', '-7 / 2', -3n],
  ['a remainder has the sign of the dividend', '-7 % 2', -1n],
  ['division by zero gives -1', '7 / 0', -1n],
  ['division by zero leaves the dividend as remainder', '7 % 0', 7n],
  ['a right shift keeps the sign', '-8 >> 1', -4n],
  ['a negative shift does nothing', '8 << -1', 8n],
  ['an enormous shift is held to 256 bits', '(1 << 0xffff_ffff_ffff) >> 256', 1n],
  ['truth is 1 and falsehood 0', '(2 < 3) + (2 && 5) + !7 + (0 || 0)', 2n],
  ['bitwise operators bind tighter than comparisons', '6 & 1 == 0', 1n],
  ['sext reads the low bits as signed', 'sext(0x1ff, 8)', -1n],
  ['zext reads the low bits as unsigned', 'zext(-1, 12)', 0xfffn],
  ['bits includes both ends', 'bits(0xabcd, 11, 4)', 0xbcn],
  ['clz counts from the given width', 'clz(1, 32)', 31n],
  ['clz and ctz of zero give the width', 'clz(0, 32) + ctz(0x100, 8)', 40n],
  ['popcount sees only the given width of a negative number', 'popcount(-1, 16)', 16n],
  ['reverseBits mirrors the given width', 'reverseBits(0b0011, 4)', 0b1100n],
  ['reverseBytes mirrors the given width', 'reverseBytes(0x11223344, 32)', 0x44332211n],
])('%s', ([, text, expected]) => {
  expect(compile(text)()).toBe(expected);
});

test('an operand is signed unless unsigned() names it', () => {
  expect(compile('a', { a: byte(-1n) })()).toBe(-1n);
  expect(compile('unsigned(a)', { a: byte(-1n) })()).toBe(255n);
});

test('a compiled formula reads its operands anew each time', () => {
  let value = 0n;
  const next = compile('a + step', { a: { bits: 8, read: () => value }, step: 2n });
  value = next();
  expect(next()).toBe(4n);
});

test('a conditional evaluates only the side that it chooses', () => {
  const untouchable = { bits: 8, read: () => expect.unreachable() };
  expect(compile('1 ? 5 : a', { a: untouchable })()).toBe(5n);
});

test('quotient and remainder give back the dividend, whatever the divisor', () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.oneof(fc.constant(0n), fc.bigInt()), (a, b) => {
      expect(compile('a / b * b + a % b', { a, b })()).toBe(a);
    }),
  );
});

test.for<[string, RegExp, number]>([
  ['1 + rs9', /unknown operand "rs9".*rs1/, 4],
  ['constructor', /unknown operand "constructor"/, 0],
  ['sxet(rs1, 8)', /unknown function "sxet".*sext/, 0],
  ['toString()', /unknown function "toString"/, 0],
  ['2 * min(rs1)', /min\(\) takes 2 arguments, not 1/, 4],
  ['unsigned(rs1 + 1)', /unsigned\(\) takes one operand by name/, 0],
  ['rs1 * 1.5', /expected a whole number, not "1.5"/, 6],
])('%s is refused before it runs, with its place', ([text, message, offset]) => {
  const attempt = () => compile(text, { rs1: byte(0n) });
  expect(attempt).toThrow(ExpressionError);
  expect(attempt).toThrow(expect.objectContaining({ message: expect.stringMatching(message), offset }));
});
