// tests/system/isa/ compares every instruction with QEMU. These state the rules, with values worked out from them.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileFormula } from '../../expression/formula.ts';
import { parseExpression } from '../../expression/parse.ts';
import { Control } from '../../hart/arena.ts';
import { floatFunctions } from './functions.ts';
import { Flag, RoundingMode } from './rounding.ts';

const { inexact, underflow, overflow, divideByZero, invalid } = Flag;

/** Half precision: `ulp` is the gap from 1 to the next number, and `least` is the smallest subnormal number. */
const names = { one: 0x3c00n, two: 0x4000n, ulp: 0x1400n, least: 1n, most: 0x7bffn, inf: 0x7c00n, nan: 0x7e00n };

function evaluate(formula: string, rm: number = RoundingMode.nearestEven, frm = 0) {
  const control = new Int32Array(Object.keys(Control).length);
  control[Control.frm] = frm;
  const value = compileFormula(parseExpression(formula), { names, functions: floatFunctions({ control }, rm) })();
  return [value, control[Control.fflags]];
}

test.for<[keyof typeof RoundingMode, bigint, bigint]>([
  ['nearestEven', 0x3c00n, 0xbc00n],
  ['nearestAway', 0x3c01n, 0xbc01n],
  ['towardZero', 0x3c00n, 0xbc00n],
  ['down', 0x3c00n, 0xbc01n],
  ['up', 0x3c01n, 0xbc00n],
  ['odd', 0x3c01n, 0xbc01n],
])('a tie just past 1 and -1 rounds %s', ([mode, positive, negative]) => {
  expect(evaluate('fadd(16, one, fdiv(16, ulp, two))', RoundingMode[mode])).toEqual([positive, inexact]);
  expect(evaluate('fsub(16, fneg(16, one), fdiv(16, ulp, two))', RoundingMode[mode])).toEqual([negative, inexact]);
});

test.for<[string, string, bigint, number]>([
  ['an exact subnormal result does not underflow', 'fmul(16, least, two)', 2n, 0],
  ['an inexact tiny result underflows', 'fdiv(16, least, two)', 0n, underflow | inexact],
  // 0x387ff000 is (1 - 2^-12) times the least normal half, and 0x387fe000 is (1 - 2^-11) times it.
  [
    'a result that full precision rounds up to a normal one is not tiny',
    'fconvert(32, 16, 0x387ff000)',
    0x400n,
    inexact,
  ],
  [
    'a result that only the subnormal grid rounds up is tiny',
    'fconvert(32, 16, 0x387fe000)',
    0x400n,
    underflow | inexact,
  ],
  ['overflow gives infinity', 'fmul(16, most, two)', 0x7c00n, overflow | inexact],
  ['a finite number over zero divides by zero', 'fdiv(16, one, 0x8000)', 0xfc00n, divideByZero],
  // (1 + 2^-10)^2 - (1 + 2^-9) is 2^-20, which a rounded product would lose.
  ['a fused multiply-add rounds once', 'fma(16, one + 1, one + 1, fneg(16, one + 2))', 0x10n, 0],
  ['infinity times zero is invalid even if a quiet NaN is added', 'fma(16, inf, 0, nan)', 0x7e00n, invalid],
  ['a NaN result is canonical', 'fadd(16, 0xffff, one)', 0x7e00n, 0],
  ['the root of -0 is -0', 'fsqrt(16, 0x8000)', 0x8000n, 0],
  ['-0 is the lesser zero', 'fmin(16, 0, 0x8000)', 0x8000n, 0],
  ['a number beats a signalling NaN, which is invalid', 'fmax(16, inf + 1, one)', 0x3c00n, invalid],
  ['equality with a quiet NaN is quiet', 'feq(16, nan, nan)', 0n, 0],
  ['order with a quiet NaN is invalid', 'fle(16, nan, nan)', 0n, invalid],
  ['a conversion to a narrow integer saturates', 'ftoi(16, 8, fneg(16, most))', -128n, invalid],
  ['a NaN converts to the greatest integer', 'ftou(16, 8, fneg(16, nan))', 255n, invalid],
  ['a negative number that rounds to zero is a valid unsigned integer', 'ftou(16, 8, fneg(16, ulp))', 0n, inexact],
  ['an operand may arrive sign-extended', 'fadd(16, -0x4400, two)', 0x3c00n, 0],
  ['a value that is not boxed reads as NaN', 'unbox(16, one)', 0x7e00n, 0],
  ['a boxed value reads as itself', 'unbox(16, box(16, one))', 0x3c00n, 0],
])('%s', ([, formula, value, flags]) => {
  expect(evaluate(formula)).toEqual([value, flags]);
});

test('rounding to odd never overflows to infinity', () => {
  expect(evaluate('fmul(16, most, two)', RoundingMode.odd)).toEqual([0x7bffn, overflow | inexact]);
});

test('a sum that cancels is -0 only when rounding down', () => {
  expect(evaluate('fsub(16, one, one)', RoundingMode.down)).toEqual([0x8000n, 0]);
  expect(evaluate('fsub(16, one, one)', RoundingMode.up)).toEqual([0n, 0]);
});

test('a reserved rounding mode is illegal, even where the result is exact', () => {
  expect(() => evaluate('fconvert(16, 32, nan)', 5)).toThrow(
    'illegal instruction: it has the reserved rounding mode 5',
  );
  expect(() => evaluate('itof(16, 0)', RoundingMode.dynamic, 7)).toThrow('frm holds the reserved rounding mode 7');
});

test("double precision agrees with JavaScript's own", () => {
  const pattern = (value: number) =>
    Number.isNaN(value) ? 0x7ff8n << 48n : new BigUint64Array(Float64Array.of(value).buffer)[0];
  fc.assert(
    fc.property(fc.double(), fc.double(), (a, b) => {
      const results = ['fadd', 'fsub', 'fmul', 'fdiv'].map(
        (name) => evaluate(`${name}(64, ${pattern(a)}, ${pattern(b)})`)[0],
      );
      expect(results).toEqual([a + b, a - b, a * b, a / b].map(pattern));
    }),
  );
});
