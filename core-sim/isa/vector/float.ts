import { RoundingMode } from '../float/rounding.ts';
import { inExtension, type RowBody } from '../instruction.ts';
import type { TimingClass } from '../timing-classes.ts';
import {
  Category,
  FIRST_FLOAT,
  FLOAT,
  MASK,
  operations,
  reductions,
  SINGLE,
  vectorRow,
  WIDE,
  WIDE_FLOAT,
} from './formats.ts';
import type { GroupShape, VectorShape } from './register-groups.ts';

const { towardZero, odd } = RoundingMode;
const WIDE_FIRST_FLOAT: GroupShape = { holds: 'first', scale: 2, float: true };

const alu = operations({ table: 'OPF', timing: 'vectorFloat' });
const widening = operations({ table: 'OPF', timing: 'vectorFloat', shape: { vd: WIDE_FLOAT } });
const compare = operations({ table: 'OPF', timing: 'vectorFloat', shape: { vd: MASK } });
const multiply = operations({ table: 'OPF', timing: 'vectorFloatMultiply' });
const fused = operations({ table: 'OPF', timing: 'vectorFloatMultiply', shape: { accumulates: true } });
const wideningMultiply = operations({ table: 'OPF', timing: 'vectorFloatMultiply', shape: { vd: WIDE_FLOAT } });
const wideningFused = operations({
  table: 'OPF',
  timing: 'vectorFloatMultiply',
  shape: { vd: WIDE_FLOAT, accumulates: true },
});
const divide = operations({ table: 'OPF', timing: 'vectorFloatDivide' });
const merge = operations({ table: 'OPF', timing: 'vectorMove' });
const reduce = reductions('OPF', 'vectorFloatReduce', FIRST_FLOAT);
const reduceInOrder = reductions('OPF', 'vectorOrderedReduce', FIRST_FLOAT);
const wideningReduce = reductions('OPF', 'vectorFloatReduce', WIDE_FIRST_FLOAT);
const wideningReduceInOrder = reductions('OPF', 'vectorOrderedReduce', WIDE_FIRST_FLOAT);

function unary(name: string, selector: number, timing: TimingClass, vd: GroupShape, formula: string): RowBody {
  return vectorRow(name, 'vd, vs2, vm', [Category.OPFVV, 0x13, selector], timing, { vd, vs2: FLOAT }, formula);
}

function convert(name: string, selector: number, shape: VectorShape, formula: string, roundingMode?: number): RowBody {
  const semantics = { kind: 'elementwise', formula, roundingMode } as const;
  return vectorRow(name, 'vd, vs2, vm', [Category.OPFVV, 0x12, selector], 'vectorFloat', shape, semantics);
}

/** One side of a conversion: its width in a formula, and its shape as integers and as floating point. */
interface Side {
  readonly bits: string;
  readonly integer: GroupShape;
  readonly float: GroupShape;
}

const NARROW_SIDE: Side = { bits: 'sew', integer: SINGLE, float: FLOAT };
const WIDE_SIDE: Side = { bits: '2 * sew', integer: WIDE, float: WIDE_FLOAT };

function integerConversions(stem: string, firstSelector: number, from: Side, to: Side): RowBody[] {
  const suffix = from === WIDE_SIDE ? 'w' : 'v';
  const toInteger = { vd: to.integer, vs2: from.float };
  const toFloat = { vd: to.float, vs2: from.integer };
  const [unsigned, signed] = ['ftou', 'ftoi'].map((name) => `${name}(${from.bits}, ${to.bits}, vs2)`);
  return [
    convert(`${stem}.xu.f.${suffix}`, firstSelector, toInteger, unsigned),
    convert(`${stem}.x.f.${suffix}`, firstSelector + 1, toInteger, signed),
    convert(`${stem}.f.xu.${suffix}`, firstSelector + 2, toFloat, `itof(${to.bits}, unsigned(vs2))`),
    convert(`${stem}.f.x.${suffix}`, firstSelector + 3, toFloat, `itof(${to.bits}, vs2)`),
    convert(`${stem}.rtz.xu.f.${suffix}`, firstSelector + 6, toInteger, unsigned, towardZero),
    convert(`${stem}.rtz.x.f.${suffix}`, firstSelector + 7, toInteger, signed, towardZero),
  ];
}

// Widening is exact, so a widening instruction is the plain one on widened operands.
const WIDE_VS1 = 'fconvert(sew, 2 * sew, vs1)';
const WIDE_VS2 = 'fconvert(sew, 2 * sew, vs2)';
const NARROWED_VS2 = 'fconvert(2 * sew, sew, vs2)';

export const vectorFloat = inExtension('zve32f', [
  ...alu('vfadd', 0x00, 'vv vf', 'fadd(sew, vs2, vs1)'),
  ...alu('vfsub', 0x02, 'vv vf', 'fsub(sew, vs2, vs1)'),
  ...alu('vfrsub', 0x27, 'vf', 'fsub(sew, vs1, vs2)'),
  ...alu('vfmin', 0x04, 'vv vf', 'fmin(sew, vs2, vs1)'),
  ...alu('vfmax', 0x06, 'vv vf', 'fmax(sew, vs2, vs1)'),
  ...alu('vfsgnj', 0x08, 'vv vf', 'fsgnj(sew, vs2, vs1)'),
  ...alu('vfsgnjn', 0x09, 'vv vf', 'fsgnjn(sew, vs2, vs1)'),
  ...alu('vfsgnjx', 0x0a, 'vv vf', 'fsgnjx(sew, vs2, vs1)'),
  ...widening('vfwadd', 0x30, 'vv vf', `fadd(2 * sew, ${WIDE_VS2}, ${WIDE_VS1})`),
  ...widening('vfwsub', 0x32, 'vv vf', `fsub(2 * sew, ${WIDE_VS2}, ${WIDE_VS1})`),
  ...widening('vfwadd', 0x34, 'wv wf', `fadd(2 * sew, vs2, ${WIDE_VS1})`),
  ...widening('vfwsub', 0x36, 'wv wf', `fsub(2 * sew, vs2, ${WIDE_VS1})`),

  ...compare('vmfeq', 0x18, 'vv vf', 'feq(sew, vs2, vs1)'),
  ...compare('vmfne', 0x1c, 'vv vf', '!feq(sew, vs2, vs1)'),
  ...compare('vmfle', 0x19, 'vv vf', 'fle(sew, vs2, vs1)'),
  ...compare('vmflt', 0x1b, 'vv vf', 'flt(sew, vs2, vs1)'),
  ...compare('vmfgt', 0x1d, 'vf', 'flt(sew, vs1, vs2)'),
  ...compare('vmfge', 0x1f, 'vf', 'fle(sew, vs1, vs2)'),

  ...multiply('vfmul', 0x24, 'vv vf', 'fmul(sew, vs2, vs1)'),
  ...fused('vfmadd', 0x28, 'vv vf', 'fma(sew, vs1, vd, vs2)'),
  ...fused('vfnmadd', 0x29, 'vv vf', 'fma(sew, fneg(sew, vs1), vd, fneg(sew, vs2))'),
  ...fused('vfmsub', 0x2a, 'vv vf', 'fma(sew, vs1, vd, fneg(sew, vs2))'),
  ...fused('vfnmsub', 0x2b, 'vv vf', 'fma(sew, fneg(sew, vs1), vd, vs2)'),
  ...fused('vfmacc', 0x2c, 'vv vf', 'fma(sew, vs1, vs2, vd)'),
  ...fused('vfnmacc', 0x2d, 'vv vf', 'fma(sew, fneg(sew, vs1), vs2, fneg(sew, vd))'),
  ...fused('vfmsac', 0x2e, 'vv vf', 'fma(sew, vs1, vs2, fneg(sew, vd))'),
  ...fused('vfnmsac', 0x2f, 'vv vf', 'fma(sew, fneg(sew, vs1), vs2, vd)'),
  ...wideningMultiply('vfwmul', 0x38, 'vv vf', `fmul(2 * sew, ${WIDE_VS2}, ${WIDE_VS1})`),
  ...wideningFused('vfwmacc', 0x3c, 'vv vf', `fma(2 * sew, ${WIDE_VS1}, ${WIDE_VS2}, vd)`),
  ...wideningFused(
    'vfwnmacc',
    0x3d,
    'vv vf',
    `fma(2 * sew, fneg(2 * sew, ${WIDE_VS1}), ${WIDE_VS2}, fneg(2 * sew, vd))`,
  ),
  ...wideningFused('vfwmsac', 0x3e, 'vv vf', `fma(2 * sew, ${WIDE_VS1}, ${WIDE_VS2}, fneg(2 * sew, vd))`),
  ...wideningFused('vfwnmsac', 0x3f, 'vv vf', `fma(2 * sew, fneg(2 * sew, ${WIDE_VS1}), ${WIDE_VS2}, vd)`),

  ...divide('vfdiv', 0x20, 'vv vf', 'fdiv(sew, vs2, vs1)'),
  ...divide('vfrdiv', 0x21, 'vf', 'fdiv(sew, vs1, vs2)'),
  unary('vfsqrt.v', 0x00, 'vectorFloatDivide', FLOAT, 'fsqrt(sew, vs2)'),
  unary('vfrsqrt7.v', 0x04, 'vectorFloat', FLOAT, 'frsqrt7(sew, vs2)'),
  unary('vfrec7.v', 0x05, 'vectorFloat', FLOAT, 'frec7(sew, vs2)'),
  unary('vfclass.v', 0x10, 'vectorFloat', SINGLE, 'fclass(sew, vs2)'),

  ...merge('vfmerge', 0x17, 'vfm', 'v0 ? vs1 : vs2'),
  vectorRow('vfmv.v.f', 'vd, fs1', [Category.OPFVF, 0x17], 'vectorMove', { vd: FLOAT }, 'vs1'),

  ...integerConversions('vfcvt', 0x00, NARROW_SIDE, NARROW_SIDE),
  ...integerConversions('vfwcvt', 0x08, NARROW_SIDE, WIDE_SIDE),
  ...integerConversions('vfncvt', 0x10, WIDE_SIDE, NARROW_SIDE),
  convert('vfwcvt.f.f.v', 0x0c, { vd: WIDE_FLOAT, vs2: FLOAT, inZvfhmin: true }, WIDE_VS2),
  convert('vfncvt.f.f.w', 0x14, { vd: FLOAT, vs2: WIDE_FLOAT, inZvfhmin: true }, NARROWED_VS2),
  convert('vfncvt.rod.f.f.w', 0x15, { vd: FLOAT, vs2: WIDE_FLOAT }, NARROWED_VS2, odd),

  // An unordered sum may add in any order. It adds in that of the elements, as on QEMU, and differs only in timing.
  reduce('vfredusum', 0x01, 'fadd(sew, total, vs2)'),
  reduceInOrder('vfredosum', 0x03, 'fadd(sew, total, vs2)'),
  reduce('vfredmin', 0x05, 'fmin(sew, total, vs2)'),
  reduce('vfredmax', 0x07, 'fmax(sew, total, vs2)'),
  wideningReduce('vfwredusum', 0x31, `fadd(2 * sew, total, ${WIDE_VS2})`),
  wideningReduceInOrder('vfwredosum', 0x33, `fadd(2 * sew, total, ${WIDE_VS2})`),
]);
