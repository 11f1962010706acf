// The `.insn` directive, which spells out an instruction's fields.
import { instructionSize } from '../../../isa/decode.ts';
import { operands } from '../../../isa/operands.ts';
import { unknownName } from '../../../names.ts';
import type { Directive } from '../directives/directive.ts';
import { Mistake } from '../mistakes.ts';
import { readConstant } from '../read-expression.ts';
import { emitExactly } from './emit.ts';
import type { WrittenOperand } from './read-operand.ts';
import { chooseForm, parseSyntax } from './syntax.ts';

const bits = (high: number, low: number, kind: WrittenOperand['kind'] = 'integer'): WrittenOperand => ({
  field: 'control',
  kind,
  slices: [[high, low, 0]],
});

/** A register of any file may stand wherever a register does. */
const insnOperands: Readonly<Record<string, WrittenOperand>> = {
  ...Object.fromEntries(
    Object.entries(operands).map(([name, operand]) => [
      name,
      operand.kind === 'x' ? { ...operand, kind: 'anyRegister' } : operand,
    ]),
  ),
  opcode: bits(6, 0, 'opcode'),
  funct2: bits(26, 25),
  funct3: bits(14, 12),
  funct7: bits(31, 25),
  op: bits(1, 0, 'opcode'),
  cFunct2: bits(6, 5),
  cFunct3: bits(15, 13),
  cFunct4: bits(15, 12),
  cFunct6: bits(15, 10),
  cImm5: {
    field: 'imm',
    kind: 'integer',
    slices: [
      [12, 10, 2],
      [6, 5, 0],
    ],
  },
  cImm6: bits(12, 7),
  cImm8: bits(12, 5),
};

const R4 = 'opcode, funct3, funct2, rd, rs1, rs2, rs3';
const B = 'opcode, funct3, rs1, rs2, branchTarget';
const J = 'opcode, rd, jumpTarget';

const syntaxesByFormat = new Map(
  Object.entries({
    r: ['opcode, funct3, funct7, rd, rs1, rs2', R4],
    r4: [R4],
    i: ['opcode, funct3, rd, rs1, imm12', 'opcode, funct3, rd, imm12(rs1)'],
    s: ['opcode, funct3, rs2, storeOffset(rs1)'],
    b: [B],
    sb: [B],
    u: ['opcode, rd, imm20'],
    j: [J],
    uj: [J],
    cr: ['op, cFunct4, rd, cRs2'],
    ci: ['op, cFunct3, rd, cImm'],
    ciw: ['op, cFunct3, rdLow, cImm8'],
    css: ['op, cFunct3, cRs2, cImm6'],
    cl: ['op, cFunct3, rdLow, cImm5(rs1High)'],
    cs: ['op, cFunct3, rs2Low, cImm5(rs1High)'],
    ca: ['op, cFunct6, cFunct2, rdHigh, rs2Low'],
    cb: ['op, cFunct3, rs1High, cBranchTarget'],
    cj: ['op, cFunct3, cJumpTarget'],
  }),
);

/** `.insn value` or `.insn length, value`. */
const wholeInstruction: Directive = (scanner, assembly) => {
  const { offset } = scanner;
  const first = readConstant(scanner, assembly);
  const [statedSize, word] = scanner.accept(',') ? [first, readConstant(scanner, assembly)] : [undefined, first];
  const size = instructionSize(Number(word & 3n));
  if (word >> BigInt(8 * size) !== 0n || (statedSize ?? BigInt(size)) !== BigInt(size)) {
    throw new Mistake(`the low bits of this instruction say that it has ${size} bytes, but it does not`, offset);
  }
  emitExactly(size, Number(word), [], assembly);
};

export const insn: Directive = (scanner, assembly) => {
  const { offset } = scanner;
  const format = scanner.match(/[a-z]\w{0,9}(?=\s+[\w(])/y);
  if (format === undefined) return wholeInstruction(scanner, assembly);
  const syntaxes = syntaxesByFormat.get(format);
  if (!syntaxes) throw new Mistake(unknownName('instruction format', format, syntaxesByFormat.keys()), offset);
  const forms = syntaxes.map((syntax) => ({ syntax: parseSyntax(syntax, insnOperands) }));
  emitExactly(format.startsWith('c') ? 2 : 4, 0, chooseForm(forms, scanner, assembly, '.insn').args, assembly);
};
