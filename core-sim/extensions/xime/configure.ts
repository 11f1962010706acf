// The shape query and `vmmset`. They run in the scalar core, and later instructions take their shapes along.
import type { Hart, HartOptions } from '../../hart/hart.ts';
import { illegalInstruction } from '../../hart/trap.ts';
import { encoding, Opcode } from '../../isa/encoding.ts';
import type { Instruction, RowBody } from '../../isa/instruction.ts';
import type { Operand } from '../../isa/operands.ts';
import { describeShape, largestStepOf, readShape, registersOf, Role, shapeIn } from './shapes.ts';
import { MatrixState } from './state.ts';

const INTEGER_BITS = [8, 16, 32];

/** The floating-point elements that a hart can multiply. Those of 16 bits are bfloat16. */
export function floatBitsOf({ isa: { extensions }, vlen }: HartOptions): number[] {
  return [...(extensions.has('zve32f') ? [16, 32] : []), ...(extensions.has('zve64d') && vlen >= 64 ? [64] : [])];
}

const operands: Record<string, Operand> = {
  width: { field: 'imm', kind: 'named', slices: [[21, 20, 0]], names: ['e8', 'e16', 'e32', 'e64'] },
  role: { field: 'control', kind: 'named', slices: [[23, 22, 0]], names: ['mta', 'mtb', 'mtc'], excluded: [3] },
  order: { field: 'rs3', kind: 'named', slices: [[24, 24, 0]], names: ['rmo', 'cmo'] },
};

function shapeQuery(name: string, funct7: number, offered: (options: HartOptions) => number[]): RowBody {
  const run = (hart: Hart, { rd, rs1, imm, control: role, rs3: columnMajor }: Instruction): void => {
    const { options } = hart;
    const bits = 8 << imm;
    const request = Number(BigInt.asUintN(32, hart.x[rs1]));
    const [rows, columns] = [request & 0xffff, request >>> 16];
    if (rows === 0 || columns === 0 || !offered(options).includes(bits)) return hart.setX(rd, 0n);
    const largest = shapeIn(largestStepOf(bits, options), role);
    const granted = { ...largest, rows: Math.min(rows, largest.rows), columns: Math.min(columns, largest.columns) };
    hart.setX(rd, describeShape(granted, columnMajor, registersOf(largest, options.vlen)));
  };
  const [syntax, match] = ['rd, rs1, width, role, order', encoding(Opcode.CUSTOM_0, 0, funct7)];
  return { name, syntax, operands, match, timing: 'alu', semantics: { kind: 'routine', run } };
}

function setShapes(hart: Hart, { rs1, rs2, rs3 }: Instruction): void {
  const { options } = hart;
  const shapes = [rs2, rs3, rs1].map((register) => readShape(hart.x[register]));
  const [a, b] = shapes;
  const step = { rows: a.rows, depth: a.columns, columns: b.columns, bits: a.bits };
  const agree = shapes.every(({ rows, columns, bits, role }, position) => {
    const wanted = shapeIn(step, position);
    return role === position && rows === wanted.rows && columns === wanted.columns && bits === wanted.bits;
  });
  if (!agree) {
    const found = [Role.C, Role.A, Role.B].map((role) => `${shapes[role].rows} by ${shapes[role].columns}`);
    throw illegalInstruction(`vmmset needs shapes of C, A and B that fit together, not ${found.join(', ')}`);
  }
  const largest = largestStepOf(step.bits, options);
  const fits = (['rows', 'depth', 'columns'] as const).every((side) => step[side] > 0 && step[side] <= largest[side]);
  if (!fits || ![...INTEGER_BITS, ...floatBitsOf(options)].includes(step.bits))
    throw illegalInstruction('vmmset needs shapes that vmts has granted');
  hart.stateOf(MatrixState).step = step;
}

export const configuration: readonly RowBody[] = [
  shapeQuery('vmts', 0, () => INTEGER_BITS),
  shapeQuery('vfmts', 1, (options) => floatBitsOf(options).filter((bits) => bits >= 32)),
  shapeQuery('vfwmts', 2, (options) => floatBitsOf(options).filter((bits) => bits === 16)),
  shapeQuery('vfqmts', 3, () => []),
  {
    name: 'vmmset',
    syntax: 'rs1, rs2, rs3',
    match: encoding(Opcode.CUSTOM_0, 1),
    timing: 'alu',
    semantics: { kind: 'routine', run: setShapes },
  },
];
