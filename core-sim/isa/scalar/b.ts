// Bit manipulation: Zba, Zbb and Zbs.
import { inExtension, onlyAt, type RowBody } from '../instruction.ts';
import { compute, op, op32, opImm, opImm32, registers, shiftImmediate } from './formats.ts';

const unary = (name: string, match: number, formula: string): RowBody => compute(name, 'rd, rs1', match, formula);

export const addressGeneration = inExtension('zba', [
  ...[1, 2, 3].flatMap((shift) => [
    registers(`sh${shift}add`, op(2 * shift, 0x10), `(rs1 << ${shift}) + rs2`),
    ...onlyAt(64, [registers(`sh${shift}add.uw`, op32(2 * shift, 0x10), `(zext(rs1, 32) << ${shift}) + rs2`)]),
  ]),
  ...onlyAt(64, [
    registers('add.uw', op32(0, 0x04), 'zext(rs1, 32) + rs2'),
    compute('slli.uw', 'rd, rs1, shamt6', opImm32(1, 0x04), 'zext(rs1, 32) << imm'),
  ]),
]);

/** Rotates the low `bits` of rs1 to the right. A negative amount rotates to the left. */
function rotated(bits: string, amount: string): string {
  const right = `zext(rs1, ${bits}) >> (${amount} & (${bits} - 1))`;
  return `sext((${right}) | (rs1 << (-${amount} & (${bits} - 1))), ${bits})`;
}

const LOW_SEVENS = '0x7f7f_7f7f_7f7f_7f7f';
/** Adding 0x7f to a byte's low bits carries into its top bit unless they are all zero. */
const NONZERO_BYTES = `((((rs1 & ${LOW_SEVENS}) + ${LOW_SEVENS}) | rs1) >> 7) & 0x0101_0101_0101_0101`;

export const basicBitManipulation = inExtension('zbb', [
  registers('andn', op(7, 0x20), 'rs1 & ~rs2'),
  registers('orn', op(6, 0x20), 'rs1 | ~rs2'),
  registers('xnor', op(4, 0x20), '~(rs1 ^ rs2)'),
  registers('min', op(4, 0x05), 'min(rs1, rs2)'),
  registers('minu', op(5, 0x05), 'min(unsigned(rs1), unsigned(rs2))'),
  registers('max', op(6, 0x05), 'max(rs1, rs2)'),
  registers('maxu', op(7, 0x05), 'max(unsigned(rs1), unsigned(rs2))'),
  registers('rol', op(1, 0x30), rotated('xlen', '-rs2')),
  registers('ror', op(5, 0x30), rotated('xlen', 'rs2')),
  ...shiftImmediate('rori', opImm(5, 0x30), rotated('xlen', 'imm')),
  unary('clz', opImm(1, 0x30, 0), 'clz(rs1, xlen)'),
  unary('ctz', opImm(1, 0x30, 1), 'ctz(rs1, xlen)'),
  unary('cpop', opImm(1, 0x30, 2), 'popcount(rs1, xlen)'),
  unary('sext.b', opImm(1, 0x30, 4), 'sext(rs1, 8)'),
  unary('sext.h', opImm(1, 0x30, 5), 'sext(rs1, 16)'),
  unary('orc.b', opImm(5, 0x14, 7), `(${NONZERO_BYTES}) * 0xff`),

  ...onlyAt(32, [
    unary('zext.h', op(4, 0x04), 'zext(rs1, 16)'),
    unary('rev8', opImm(5, 0x34, 0x18), 'reverseBytes(rs1, xlen)'),
  ]),
  ...onlyAt(64, [
    unary('zext.h', op32(4, 0x04), 'zext(rs1, 16)'),
    unary('rev8', opImm(5, 0x35, 0x18), 'reverseBytes(rs1, xlen)'),
    registers('rolw', op32(1, 0x30), rotated('32', '-rs2')),
    registers('rorw', op32(5, 0x30), rotated('32', 'rs2')),
    compute('roriw', 'rd, rs1, shamt5', opImm32(5, 0x30), rotated('32', 'imm')),
    unary('clzw', opImm32(1, 0x30, 0), 'clz(rs1, 32)'),
    unary('ctzw', opImm32(1, 0x30, 1), 'ctz(rs1, 32)'),
    unary('cpopw', opImm32(1, 0x30, 2), 'popcount(rs1, 32)'),
  ]),
]);

/** The form that takes the bit's index from a register, and the one that has it as an immediate. */
function singleBit(name: string, funct3: number, funct7: number, formula: (index: string) => string): RowBody[] {
  return [
    registers(name, op(funct3, funct7), formula('(rs2 & (xlen - 1))')),
    ...shiftImmediate(`${name}i`, opImm(funct3, funct7), formula('imm')),
  ];
}

export const singleBits = inExtension('zbs', [
  ...singleBit('bclr', 1, 0x24, (index) => `rs1 & ~(1 << ${index})`),
  ...singleBit('bext', 5, 0x24, (index) => `(rs1 >> ${index}) & 1`),
  ...singleBit('binv', 1, 0x34, (index) => `rs1 ^ (1 << ${index})`),
  ...singleBit('bset', 1, 0x14, (index) => `rs1 | (1 << ${index})`),
]);
