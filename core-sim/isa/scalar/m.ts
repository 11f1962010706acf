import { inExtension, onlyAt } from '../instruction.ts';
import { op, op32, registers } from './formats.ts';

export const multiplication = inExtension('zmmul', [
  registers('mul', op(0, 1), 'rs1 * rs2', 'multiply'),
  registers('mulh', op(1, 1), '(rs1 * rs2) >> xlen', 'multiplyHigh'),
  registers('mulhsu', op(2, 1), '(rs1 * unsigned(rs2)) >> xlen', 'multiplyHigh'),
  registers('mulhu', op(3, 1), '(unsigned(rs1) * unsigned(rs2)) >> xlen', 'multiplyHigh'),
  ...onlyAt(64, [registers('mulw', op32(0, 1), 'sext(rs1 * rs2, 32)', 'multiply')]),
]);

export const division = inExtension('m', [
  registers('div', op(4, 1), 'rs1 / rs2', 'divide'),
  registers('divu', op(5, 1), 'unsigned(rs1) / unsigned(rs2)', 'divide'),
  registers('rem', op(6, 1), 'rs1 % rs2', 'divide'),
  registers('remu', op(7, 1), 'unsigned(rs1) % unsigned(rs2)', 'divide'),
  ...onlyAt(64, [
    registers('divw', op32(4, 1), 'sext(sext(rs1, 32) / sext(rs2, 32), 32)', 'divide'),
    registers('divuw', op32(5, 1), 'sext(zext(rs1, 32) / zext(rs2, 32), 32)', 'divide'),
    registers('remw', op32(6, 1), 'sext(rs1, 32) % sext(rs2, 32)', 'divide'),
    registers('remuw', op32(7, 1), 'sext(zext(rs1, 32) % zext(rs2, 32), 32)', 'divide'),
  ]),
]);
