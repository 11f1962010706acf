// The floating-point functions of formulas, as terms.
import { formats } from '../../../isa/float/format.ts';
import { RoundingMode } from '../../../isa/float/rounding.ts';
import { type TermFunctions, widthOf } from '../formula/analyse.ts';
import { type Range, signedRange, signednessFor, TRUTH, unsignedRange } from '../formula/range.ts';
import { binary, choice, constant, type Term, zeroExtended } from '../formula/term.ts';
import { untranslatable } from '../formula/untranslatable.ts';
import type { ModuleBuilder } from '../../../wasm/module.ts';
import { callTerm, type FloatCall } from './call.ts';
import { fromInteger, narrow, toInteger, widen } from './conversions.ts';
import type { ReferenceName } from './reference.ts';
import { arithmeticShortcuts, orderingShortcuts, type Shortcut } from './shortcuts.ts';

const CLASS_BITS = 10;

export const box = (bits: Term, a: Term): Term => binary('|', a, binary('<<', constant(-1), bits));

/** `register` is all 64 bits of one. */
export function unbox(bits: Term, register: Term): Term {
  const width = widthOf(bits);
  if (width === 64) return register;
  const isBoxed = binary('==', binary('>>', register, bits), constant(-1));
  return choice(isBoxed, zeroExtended(register, width), constant(formats[width].canonicalNan));
}

function withSignOf(bits: Term, a: Term, source: Term): Term {
  const { signBit } = formats[widthOf(bits)];
  return binary('|', binary('&', a, constant(signBit - 1n)), binary('&', source, constant(signBit)));
}

const inverted = (value: Term): Term => binary('^', value, constant(-1));

const bitTerms: TermFunctions = {
  box,
  unbox,
  fneg: (bits, a) => zeroExtended(binary('^', a, constant(formats[widthOf(bits)].signBit)), widthOf(bits)),
  fsgnj: withSignOf,
  fsgnjn: (bits, a, b) => withSignOf(bits, a, inverted(b)),
  fsgnjx: (bits, a, b) => withSignOf(bits, a, binary('^', a, b)),
};

/** The host has no half precision. */
const isOnHost = (bits: number): boolean => bits >= 32;

/** `mode` is the RoundingMode in force, which is neither reserved nor dynamic. */
export function floatTerms(module: ModuleBuilder, mode: number): TermFunctions {
  const term = (call: Omit<FloatCall, 'mode'>): Term => callTerm({ ...call, mode }, module);
  const toNearest = (shortcut?: Shortcut): Shortcut | undefined =>
    mode === RoundingMode.nearestEven ? shortcut : undefined;

  const inOneFormat = (name: ReferenceName, range?: Range): TermFunctions => ({
    [name]: (width: Term, ...operands: Term[]): Term => {
      const bits = widthOf(width);
      const shortcut = isOnHost(bits) ? (orderingShortcuts[name] ?? toNearest(arithmeticShortcuts[name])) : undefined;
      return term({ name, widths: [bits], operands, range: range ?? unsignedRange(bits), shortcut, laneBits: bits });
    },
  });

  const conversion =
    (name: ReferenceName, rangeOf: (bits: number) => Range, find: (from: number, to: number) => Shortcut | undefined) =>
    (fromBits: Term, toBits: Term, a: Term): Term => {
      const [from, to] = [widthOf(fromBits), widthOf(toBits)];
      const shortcut = isOnHost(from) ? find(from, to) : undefined;
      return term({
        name,
        widths: [from, to],
        operands: [a],
        range: rangeOf(to),
        shortcut,
        laneBits: Math.max(from, to),
      });
    };

  const itof = (toBits: Term, integer: Term): Term => {
    const to = widthOf(toBits);
    const laneBits = to === 32 && signednessFor(32, integer.range) ? 32 : 64;
    const signedness = signednessFor(laneBits, integer.range) ?? untranslatable();
    const shortcut = isOnHost(to) ? toNearest(fromInteger(to, signedness)) : undefined;
    const isUnsigned = signedness === 'u';
    return term({
      name: 'itof',
      widths: [to],
      operands: [integer],
      isUnsigned,
      range: unsignedRange(to),
      shortcut,
      laneBits,
    });
  };

  return Object.assign(
    {
      ...bitTerms,
      ...inOneFormat('fclass', unsignedRange(CLASS_BITS)),
      ftoi: conversion('ftoi', signedRange, (from, to) => toInteger(from, to, 's', mode)),
      ftou: conversion('ftou', unsignedRange, (from, to) => toInteger(from, to, 'u', mode)),
      fconvert: conversion('fconvert', unsignedRange, (from, to) => {
        if (from === 64) return to === 32 ? toNearest(narrow) : undefined;
        return to === 64 ? widen : undefined;
      }),
      itof,
    },
    ...(['fadd', 'fsub', 'fmul', 'fdiv', 'fsqrt', 'fma', 'fmin', 'fmax', 'frec7', 'frsqrt7'] as const).map((name) =>
      inOneFormat(name),
    ),
    ...(['feq', 'flt', 'fle'] as const).map((name) => inOneFormat(name, TRUTH)),
  );
}
