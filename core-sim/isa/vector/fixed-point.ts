import { inExtension } from '../instruction.ts';
import { operations } from './formats.ts';

const saturating = operations({ table: 'OPI', timing: 'vectorAlu' });
const averaging = operations({ table: 'OPM', timing: 'vectorAlu' });
const fractional = operations({ table: 'OPI', timing: 'vectorMultiply', shape: { highProduct: true } });
const scaling = operations({ table: 'OPI', timing: 'vectorShift', unsignedImmediate: true });

export const vectorFixedPoint = inExtension('zve32x', [
  ...saturating('vsaddu', 0x20, 'vv vx vi', 'saturateUnsigned(unsigned(vs2) + unsigned(vs1), sew)'),
  ...saturating('vsadd', 0x21, 'vv vx vi', 'saturate(vs2 + vs1, sew)'),
  ...saturating('vssubu', 0x22, 'vv vx', 'saturateUnsigned(unsigned(vs2) - unsigned(vs1), sew)'),
  ...saturating('vssub', 0x23, 'vv vx', 'saturate(vs2 - vs1, sew)'),

  ...averaging('vaaddu', 0x08, 'vv vx', 'roundoff(unsigned(vs2) + unsigned(vs1), 1)'),
  ...averaging('vaadd', 0x09, 'vv vx', 'roundoff(vs2 + vs1, 1)'),
  ...averaging('vasubu', 0x0a, 'vv vx', 'roundoff(unsigned(vs2) - unsigned(vs1), 1)'),
  ...averaging('vasub', 0x0b, 'vv vx', 'roundoff(vs2 - vs1, 1)'),

  ...fractional('vsmul', 0x27, 'vv vx', 'saturate(roundoff(vs2 * vs1, sew - 1), sew)'),

  ...scaling('vssrl', 0x2a, 'vv vx vi', 'roundoff(unsigned(vs2), vs1 & (sew - 1))'),
  ...scaling('vssra', 0x2b, 'vv vx vi', 'roundoff(vs2, vs1 & (sew - 1))'),
  ...scaling('vnclipu', 0x2e, 'wv wx wi', 'saturateUnsigned(roundoff(unsigned(vs2), vs1 & (2 * sew - 1)), sew)'),
  ...scaling('vnclip', 0x2f, 'wv wx wi', 'saturate(roundoff(vs2, vs1 & (2 * sew - 1)), sew)'),
]);
