import { inExtension } from '../instruction.ts';
import { op, registers } from './formats.ts';

export const conditionalZero = inExtension('zicond', [
  registers('czero.eqz', op(5, 0x07), 'rs2 == 0 ? 0 : rs1'),
  registers('czero.nez', op(7, 0x07), 'rs2 != 0 ? 0 : rs1'),
]);
