import { existsAt, impliedFields, missingExtension } from './decode.ts';
import { operandsOf } from './encoding.ts';
import { instructionSetOf } from './instruction-set.ts';
import type { CompressedRow } from './instruction.ts';
import type { Isa } from './isa-string.ts';
import { type Fields, fitsOperand, placeOperand } from './operands.ts';

type Written = readonly [name: string, fields: Partial<Fields>];

const COMMUTATIVE = ['add', 'addw', 'and', 'or', 'xor', 'beq', 'bne'];
const HINTS_AT_ZERO = ['c.addi', 'c.slli', 'c.srli', 'c.srai'];

/** The instruction, and others that do just the same. */
function equivalents(name: string, fields: Partial<Fields>): Written[] {
  const { rd, rs1, rs2, imm } = fields;
  const all: Written[] = [[name, fields]];
  if (COMMUTATIVE.includes(name)) all.push([name, { ...fields, rs1: rs2, rs2: rs1 }]);
  if (name === 'addi' && imm === 0) all.push(['add', { rd, rs1: 0, rs2: rs1 }]);
  if (name === 'addiw' && rs1 === 0) all.push(['addi', fields]);
  return all;
}

/** An encoding that changes nothing is a hint, to which a core may give a meaning. `c.nop` is the exception. */
function isHint(row: CompressedRow, { rd, imm }: Partial<Fields>): boolean {
  const writesZero = rd === 0 && operandsOf(row).some(({ field, kind }) => field === 'rd' && kind === 'x');
  const changesByZero = imm === 0 && HINTS_AT_ZERO.includes(row.name);
  return row.name === 'c.addi' ? writesZero !== changesByZero : writesZero || changesByZero;
}

function holds(row: CompressedRow, fields: Partial<Fields>): boolean {
  const implied = Object.entries(impliedFields(row, fields)) as [keyof Fields, number][];
  return (
    implied.every(([field, value]) => fields[field] === value) &&
    operandsOf(row).every((operand) => fitsOperand(operand, fields[operand.field] ?? NaN))
  );
}

/** The 16-bit encoding of the instruction with this name and these fields, if `isa` has one. */
export function compress(name: string, written: Partial<Fields>, isa: Isa): number | undefined {
  for (const [base, fields] of equivalents(name, written)) {
    const row = instructionSetOf(isa).compressedRows.find(
      (each) =>
        each.base === base &&
        existsAt(each, isa) &&
        !missingExtension(each, isa) &&
        holds(each, fields) &&
        !isHint(each, fields),
    );
    if (row)
      return operandsOf(row).reduce((word, each) => word | placeOperand(each, fields[each.field] ?? 0), row.match);
  }
  return undefined;
}
