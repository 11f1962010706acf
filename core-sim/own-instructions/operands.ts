// The operands that a user's instruction can have.
import { InputError } from '../input-error.ts';
import { operands, placeOperand } from '../isa/operands.ts';
import { readOneOf } from '../names.ts';

/** A destination whose elements are twice as wide as SEW. */
export const WIDE_DESTINATION = 'wide vd';

const SCALAR_SOURCES = ['rs1', 'rs2', 'rs3', 'imm12', 'imm20', 'shamt5', 'shamt6', 'uimm5', 'simm5'];
const VECTOR_SOURCES = ['vs2', 'vs1', 'rs1', 'uimm5', 'simm5'];

export const isVectorSyntax = (written: string): boolean => !written.startsWith('rd');

/** The operands' names in the instruction table. A vector instruction can always be masked. */
export function operandNamesOf(written: string): string[] {
  const names = written.replace(WIDE_DESTINATION, 'vd').split(', ');
  return isVectorSyntax(written) ? [...names, 'vm'] : names;
}

export const bitsOfOperand = (name: string): number => placeOperand(operands[name], -1);

function refuseSharing(names: readonly string[]): void {
  for (const [index, name] of names.entries()) {
    for (const earlier of names.slice(0, index)) {
      if (earlier === name) throw new InputError(`the operand ${name} stands twice`);
      if (bitsOfOperand(earlier) & bitsOfOperand(name))
        throw new InputError(`the operands ${earlier} and ${name} need the same bits`);
      if (operands[earlier].field === operands[name].field)
        throw new InputError(`an instruction can have one immediate, not both ${earlier} and ${name}`);
    }
  }
}

export function normaliseOperands(text: string): string {
  const [first, ...rest] = text.split(',').map((word) => word.trim());
  const destination = readOneOf('destination', first, ['rd', 'vd', WIDE_DESTINATION]);
  const isVector = isVectorSyntax(destination);
  const written = isVector && rest.at(-1) === 'vm' ? rest.slice(0, -1) : rest;
  const known = isVector ? VECTOR_SOURCES : SCALAR_SOURCES;
  const unknown = written.find((word) => !known.includes(word.toLowerCase()));
  if (unknown !== undefined)
    throw new InputError(`"${unknown}" cannot follow ${destination}; use any of: ${known.join(', ')}`);
  const normal = [destination, ...written.map((word) => word.toLowerCase())].join(', ');
  refuseSharing(operandNamesOf(normal));
  return normal;
}
