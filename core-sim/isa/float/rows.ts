// F, D, Zfh and Zfhmin: one list of instructions, made for each precision.
import { encoding, Opcode } from '../encoding.ts';
import type { Extension } from '../extensions.ts';
import { inExtension, type InstructionRow, onlyAt, type RowBody } from '../instruction.ts';
import { compute } from '../scalar/formats.ts';
import type { TimingClass } from '../timing-classes.ts';

interface Precision {
  readonly bits: number;
  /** Its letter in most names, and that in the names of loads, stores and moves to and from integer registers. */
  readonly letter: string;
  readonly sizeLetter: string;
  /** The `fmt` field. */
  readonly fmt: number;
  /** The extension that moves and converts such values, and the one that computes with them. */
  readonly storage: Extension;
  readonly arithmetic: Extension;
}

const precisions: readonly Precision[] = [
  { bits: 32, letter: 's', sizeLetter: 'w', fmt: 0, storage: 'f', arithmetic: 'f' },
  { bits: 64, letter: 'd', sizeLetter: 'd', fmt: 1, storage: 'd', arithmetic: 'd' },
  { bits: 16, letter: 'h', sizeLetter: 'h', fmt: 2, storage: 'zfhmin', arithmetic: 'zfh' },
];

/** A double fills its register, so it needs no box. */
const boxed = (bits: number, value: string): string => (bits === 64 ? value : `box(${bits}, ${value})`);
const unboxed = (bits: number, register: string): string => (bits === 64 ? register : `unbox(${bits}, ${register})`);

function opFp({ fmt }: Precision, funct5: number, funct3 = 0, rs2 = 0): number {
  return encoding(Opcode.OP_FP, funct3, (funct5 << 2) | fmt, rs2);
}

function transfers(precision: Precision): RowBody[] {
  const { bits, sizeLetter } = precision;
  const bytes = bits / 8;
  const width = Math.log2(bytes);
  const moves = [
    compute(`fmv.x.${sizeLetter}`, 'rd, fs1', opFp(precision, 0x1c), `sext(rs1, ${bits})`, 'fpMove'),
    compute(`fmv.${sizeLetter}.x`, 'fd, rs1', opFp(precision, 0x1e), boxed(bits, 'rs1'), 'fpMove'),
  ];
  return [
    {
      name: `fl${sizeLetter}`,
      syntax: 'fd, imm12(rs1)',
      match: encoding(Opcode.LOAD_FP, width),
      timing: 'load',
      semantics: { kind: 'load', bytes, formula: boxed(bits, 'loaded') },
    },
    {
      name: `fs${sizeLetter}`,
      syntax: 'fs2, storeOffset(rs1)',
      match: encoding(Opcode.STORE_FP, width),
      timing: 'store',
      semantics: { kind: 'store', bytes },
    },
    ...(bits === 64 ? onlyAt(64, moves) : moves),
  ];
}

function operations(precision: Precision): RowBody[] {
  const { bits, letter, fmt } = precision;
  const [a, b, c] = ['rs1', 'rs2', 'rs3'].map((register) => unboxed(bits, register));
  const negated = (value: string): string => `fneg(${bits}, ${value})`;

  const row = (name: string, syntax: string, match: number, call: string, timing: TimingClass): RowBody =>
    compute(`${name}.${letter}`, syntax, match, syntax.startsWith('fd') ? boxed(bits, call) : call, timing);
  const binary = (name: string, syntax: string, match: number, timing: TimingClass): RowBody =>
    row(name, syntax, match, `${name}(${bits}, ${a}, ${b})`, timing);
  const rounding = (name: string, funct5: number, timing: TimingClass): RowBody =>
    binary(name, 'fd, fs1, fs2, rm', opFp(precision, funct5), timing);
  const exact = (name: string, destination: string, funct5: number, funct3: number): RowBody =>
    binary(name, `${destination}, fs1, fs2`, opFp(precision, funct5, funct3), 'fpMove');
  const fused = (name: string, opcode: number, factor: string, addend: string): RowBody =>
    row(name, 'fd, fs1, fs2, fs3, rm', encoding(opcode, 0, fmt), `fma(${bits}, ${factor}, ${b}, ${addend})`, 'fpFused');

  return [
    rounding('fadd', 0x00, 'fpAdd'),
    rounding('fsub', 0x01, 'fpAdd'),
    rounding('fmul', 0x02, 'fpMultiply'),
    rounding('fdiv', 0x03, 'fpDivide'),
    row('fsqrt', 'fd, fs1, rm', opFp(precision, 0x0b), `fsqrt(${bits}, ${a})`, 'fpDivide'),
    fused('fmadd', Opcode.MADD, a, c),
    fused('fmsub', Opcode.MSUB, a, negated(c)),
    fused('fnmsub', Opcode.NMSUB, negated(a), c),
    fused('fnmadd', Opcode.NMADD, negated(a), negated(c)),
    exact('fsgnj', 'fd', 0x04, 0),
    exact('fsgnjn', 'fd', 0x04, 1),
    exact('fsgnjx', 'fd', 0x04, 2),
    exact('fmin', 'fd', 0x05, 0),
    exact('fmax', 'fd', 0x05, 1),
    exact('fle', 'rd', 0x14, 0),
    exact('flt', 'rd', 0x14, 1),
    exact('feq', 'rd', 0x14, 2),
    row('fclass', 'rd, fs1', opFp(precision, 0x1c, 1), `fclass(${bits}, ${a})`, 'fpMove'),
  ];
}

/** In the order of their codes in the `rs2` field. */
const integerTypes = [
  { name: 'w', bits: 32, convert: 'ftoi', extend: 'sext' },
  { name: 'wu', bits: 32, convert: 'ftou', extend: 'zext' },
  { name: 'l', bits: 64, convert: 'ftoi', extend: 'sext' },
  { name: 'lu', bits: 64, convert: 'ftou', extend: 'zext' },
];

function integerConversions(precision: Precision): RowBody[] {
  const { bits, letter } = precision;
  return integerTypes.flatMap((integer, code) => {
    const toInteger = `sext(${integer.convert}(${bits}, ${integer.bits}, ${unboxed(bits, 'rs1')}), ${integer.bits})`;
    const toFloat = boxed(bits, `itof(${bits}, ${integer.extend}(rs1, ${integer.bits}))`);
    const rows = [
      compute(`fcvt.${integer.name}.${letter}`, 'rd, fs1, rm', opFp(precision, 0x18, 0, code), toInteger, 'fpConvert'),
      compute(`fcvt.${letter}.${integer.name}`, 'fd, rs1, rm', opFp(precision, 0x1a, 0, code), toFloat, 'fpConvert'),
    ];
    return integer.bits === 64 ? onlyAt(64, rows) : rows;
  });
}

function conversion(to: Precision, from: Precision): InstructionRow[] {
  const formula = boxed(to.bits, `fconvert(${from.bits}, ${to.bits}, ${unboxed(from.bits, 'rs1')})`);
  const row = compute(
    `fcvt.${to.letter}.${from.letter}`,
    'fd, fs1, rm',
    opFp(to, 0x08, 0, from.fmt),
    formula,
    'fpConvert',
  );
  return inExtension([to.storage, from.storage], [row]);
}

export const floatingPoint: readonly InstructionRow[] = precisions.flatMap((precision) => [
  ...inExtension(precision.storage, transfers(precision)),
  ...inExtension(precision.arithmetic, [...operations(precision), ...integerConversions(precision)]),
  ...precisions.filter((other) => other !== precision).flatMap((other) => conversion(precision, other)),
]);
