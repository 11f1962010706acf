import { inExtension, type RowBody } from '../instruction.ts';
import { Category, FIRST, MASK, operations, reductions, SINGLE, vectorRow, WIDE } from './formats.ts';

const alu = operations({ table: 'OPI', timing: 'vectorAlu' });
const widening = operations({ table: 'OPM', timing: 'vectorAlu', shape: { vd: WIDE } });
const carryOut = operations({ table: 'OPI', timing: 'vectorCompare', shape: { vd: MASK }, unmasked: true });
const compare = operations({ table: 'OPI', timing: 'vectorCompare', shape: { vd: MASK } });
const shift = operations({ table: 'OPI', timing: 'vectorShift', unsignedImmediate: true });
const multiply = operations({ table: 'OPM', timing: 'vectorMultiply' });
const multiplyHigh = operations({ table: 'OPM', timing: 'vectorMultiply', shape: { highProduct: true } });
const multiplyAdd = operations({ table: 'OPM', timing: 'vectorMultiply', shape: { accumulates: true } });
const wideningMultiply = operations({ table: 'OPM', timing: 'vectorMultiply', shape: { vd: WIDE } });
const wideningMultiplyAdd = operations({
  table: 'OPM',
  timing: 'vectorMultiply',
  shape: { vd: WIDE, accumulates: true },
});
const divide = operations({ table: 'OPM', timing: 'vectorDivide' });
const merge = operations({ table: 'OPI', timing: 'vectorMove' });
const reduce = reductions('OPM', 'vectorReduce', FIRST);
const wideningReduce = reductions('OPI', 'vectorReduce', { holds: 'first', scale: 2 });

function extend(name: string, selector: number, scale: number, formula: string): RowBody {
  const shape = { vd: SINGLE, vs2: { holds: 'elements', scale } } as const;
  return vectorRow(name, 'vd, vs2, vm', [Category.OPMVV, 0x12, selector], 'vectorAlu', shape, formula);
}

export const vectorInteger = inExtension('zve32x', [
  ...alu('vadd', 0x00, 'vv vx vi', 'vs2 + vs1'),
  ...alu('vsub', 0x02, 'vv vx', 'vs2 - vs1'),
  ...alu('vrsub', 0x03, 'vx vi', 'vs1 - vs2'),
  ...alu('vminu', 0x04, 'vv vx', 'min(unsigned(vs2), unsigned(vs1))'),
  ...alu('vmin', 0x05, 'vv vx', 'min(vs2, vs1)'),
  ...alu('vmaxu', 0x06, 'vv vx', 'max(unsigned(vs2), unsigned(vs1))'),
  ...alu('vmax', 0x07, 'vv vx', 'max(vs2, vs1)'),
  ...alu('vand', 0x09, 'vv vx vi', 'vs2 & vs1'),
  ...alu('vor', 0x0a, 'vv vx vi', 'vs2 | vs1'),
  ...alu('vxor', 0x0b, 'vv vx vi', 'vs2 ^ vs1'),

  ...widening('vwaddu', 0x30, 'vv vx', 'unsigned(vs2) + unsigned(vs1)'),
  ...widening('vwadd', 0x31, 'vv vx', 'vs2 + vs1'),
  ...widening('vwsubu', 0x32, 'vv vx', 'unsigned(vs2) - unsigned(vs1)'),
  ...widening('vwsub', 0x33, 'vv vx', 'vs2 - vs1'),
  ...widening('vwaddu', 0x34, 'wv wx', 'unsigned(vs2) + unsigned(vs1)'),
  ...widening('vwadd', 0x35, 'wv wx', 'vs2 + vs1'),
  ...widening('vwsubu', 0x36, 'wv wx', 'unsigned(vs2) - unsigned(vs1)'),
  ...widening('vwsub', 0x37, 'wv wx', 'vs2 - vs1'),

  extend('vzext.vf8', 2, 1 / 8, 'unsigned(vs2)'),
  extend('vsext.vf8', 3, 1 / 8, 'vs2'),
  extend('vzext.vf4', 4, 1 / 4, 'unsigned(vs2)'),
  extend('vsext.vf4', 5, 1 / 4, 'vs2'),
  extend('vzext.vf2', 6, 1 / 2, 'unsigned(vs2)'),
  extend('vsext.vf2', 7, 1 / 2, 'vs2'),

  ...alu('vadc', 0x10, 'vvm vxm vim', 'vs2 + vs1 + v0'),
  ...alu('vsbc', 0x12, 'vvm vxm', 'vs2 - vs1 - v0'),
  ...carryOut('vmadc', 0x11, 'vvm vxm vim', '(unsigned(vs2) + unsigned(vs1) + v0) >> sew'),
  ...carryOut('vmadc', 0x11, 'vv vx vi', '(unsigned(vs2) + unsigned(vs1)) >> sew'),
  ...carryOut('vmsbc', 0x13, 'vvm vxm', 'unsigned(vs2) < unsigned(vs1) + v0'),
  ...carryOut('vmsbc', 0x13, 'vv vx', 'unsigned(vs2) < unsigned(vs1)'),

  ...shift('vsll', 0x25, 'vv vx vi', 'vs2 << (vs1 & (sew - 1))'),
  ...shift('vsrl', 0x28, 'vv vx vi', 'unsigned(vs2) >> (vs1 & (sew - 1))'),
  ...shift('vsra', 0x29, 'vv vx vi', 'vs2 >> (vs1 & (sew - 1))'),
  ...shift('vnsrl', 0x2c, 'wv wx wi', 'unsigned(vs2) >> (vs1 & (2 * sew - 1))'),
  ...shift('vnsra', 0x2d, 'wv wx wi', 'vs2 >> (vs1 & (2 * sew - 1))'),

  ...compare('vmseq', 0x18, 'vv vx vi', 'vs2 == vs1'),
  ...compare('vmsne', 0x19, 'vv vx vi', 'vs2 != vs1'),
  ...compare('vmsltu', 0x1a, 'vv vx', 'unsigned(vs2) < unsigned(vs1)'),
  ...compare('vmslt', 0x1b, 'vv vx', 'vs2 < vs1'),
  ...compare('vmsleu', 0x1c, 'vv vx vi', 'unsigned(vs2) <= unsigned(vs1)'),
  ...compare('vmsle', 0x1d, 'vv vx vi', 'vs2 <= vs1'),
  ...compare('vmsgtu', 0x1e, 'vx vi', 'unsigned(vs2) > unsigned(vs1)'),
  ...compare('vmsgt', 0x1f, 'vx vi', 'vs2 > vs1'),

  ...divide('vdivu', 0x20, 'vv vx', 'unsigned(vs2) / unsigned(vs1)'),
  ...divide('vdiv', 0x21, 'vv vx', 'vs2 / vs1'),
  ...divide('vremu', 0x22, 'vv vx', 'unsigned(vs2) % unsigned(vs1)'),
  ...divide('vrem', 0x23, 'vv vx', 'vs2 % vs1'),

  ...multiply('vmul', 0x25, 'vv vx', 'vs2 * vs1'),
  ...multiplyHigh('vmulhu', 0x24, 'vv vx', '(unsigned(vs2) * unsigned(vs1)) >> sew'),
  ...multiplyHigh('vmulhsu', 0x26, 'vv vx', '(vs2 * unsigned(vs1)) >> sew'),
  ...multiplyHigh('vmulh', 0x27, 'vv vx', '(vs2 * vs1) >> sew'),
  ...multiplyAdd('vmadd', 0x29, 'vv vx', 'vs2 + vs1 * vd'),
  ...multiplyAdd('vnmsub', 0x2b, 'vv vx', 'vs2 - vs1 * vd'),
  ...multiplyAdd('vmacc', 0x2d, 'vv vx', 'vd + vs1 * vs2'),
  ...multiplyAdd('vnmsac', 0x2f, 'vv vx', 'vd - vs1 * vs2'),
  ...wideningMultiply('vwmulu', 0x38, 'vv vx', 'unsigned(vs2) * unsigned(vs1)'),
  ...wideningMultiply('vwmulsu', 0x3a, 'vv vx', 'vs2 * unsigned(vs1)'),
  ...wideningMultiply('vwmul', 0x3b, 'vv vx', 'vs2 * vs1'),
  ...wideningMultiplyAdd('vwmaccu', 0x3c, 'vv vx', 'vd + unsigned(vs1) * unsigned(vs2)'),
  ...wideningMultiplyAdd('vwmacc', 0x3d, 'vv vx', 'vd + vs1 * vs2'),
  ...wideningMultiplyAdd('vwmaccus', 0x3e, 'vx', 'vd + unsigned(vs1) * vs2'),
  ...wideningMultiplyAdd('vwmaccsu', 0x3f, 'vv vx', 'vd + vs1 * unsigned(vs2)'),

  ...merge('vmerge', 0x17, 'vvm vxm vim', 'v0 ? vs1 : vs2'),
  vectorRow('vmv.v.v', 'vd, vs1', [Category.OPIVV, 0x17], 'vectorMove', { vd: SINGLE, vs1: SINGLE }, 'vs1'),
  vectorRow('vmv.v.x', 'vd, rs1', [Category.OPIVX, 0x17], 'vectorMove', { vd: SINGLE }, 'vs1'),
  vectorRow('vmv.v.i', 'vd, simm5', [Category.OPIVI, 0x17], 'vectorMove', { vd: SINGLE }, 'vs1'),

  reduce('vredsum', 0x00, 'total + vs2'),
  reduce('vredand', 0x01, 'total & vs2'),
  reduce('vredor', 0x02, 'total | vs2'),
  reduce('vredxor', 0x03, 'total ^ vs2'),
  reduce('vredminu', 0x04, 'min(unsigned(total), unsigned(vs2))'),
  reduce('vredmin', 0x05, 'min(total, vs2)'),
  reduce('vredmaxu', 0x06, 'max(unsigned(total), unsigned(vs2))'),
  reduce('vredmax', 0x07, 'max(total, vs2)'),
  wideningReduce('vwredsumu', 0x30, 'total + unsigned(vs2)'),
  wideningReduce('vwredsum', 0x31, 'total + vs2'),
]);
