// The encoding of a user's instruction, written as its fixed fields.
import { InputError } from '../../core-sim/input-error.ts';
import { Opcode } from '../../core-sim/isa/encoding.ts';
import { placeOperand } from '../../core-sim/isa/operands.ts';
import { readOneOf } from '../../core-sim/names.ts';
import { formatWord } from '../../core-sim/own-instructions/fields.ts';
import { bitsOfOperand, operandNamesOf } from '../../core-sim/own-instructions/operands.ts';
import { readNumber, readSetting } from '../../core-sim/setting.ts';
import { mistakeAt, type Mistakes } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { type Field, keysFrom, readText, Section, writtenValue } from '../yaml/read-nodes.ts';

/** The register fields can tell apart instructions that have no operand there. */
export const encodingFields = {
  opcode: [6, 0],
  funct2: [26, 25],
  funct3: [14, 12],
  funct6: [31, 26],
  funct7: [31, 25],
  rs1: [19, 15],
  rs2: [24, 20],
} as const;

type FieldName = keyof typeof encodingFields;

const opcodes = new Map(Object.entries(Opcode).map(([name, code]) => [name.toLowerCase().replaceAll('_', '-'), code]));

export const opcodeNames = [...opcodes.keys()];

function valueOf({ name, value }: Field<FieldName>): number {
  const written = writtenValue(value);
  if (name === 'opcode' && readNumber(written) === undefined)
    return Number(opcodes.get(readOneOf(name, readText(value, name), opcodeNames)));
  const [high, low] = encodingFields[name];
  const range = { min: 0, max: 2 ** (high - low + 1) - 1 };
  return Number(readSetting(name, { type: 'integer', ...range, default: 0, unit: '', meaning: '' }, written));
}

/** The word with every operand zero. Bits that nothing names are zero too. `operands` are unset if they are inherited. */
export function readEncoding(node: YamlNode, operands: string | undefined, mistakes: Mistakes): string {
  const names = Object.keys(encodingFields) as FieldName[];
  const section = new Section(node, 'an encoding', keysFrom(names), mistakes);
  if (section.isSound && !section.get('opcode'))
    throw new InputError('an encoding needs an opcode, as in { opcode: custom-0, funct3: 1 }');
  const taken = new Map(operands ? operandNamesOf(operands).map((name) => [name, bitsOfOperand(name)]) : []);
  const parts = mistakes.attemptEach(section.fields, (field) => {
    const [high, low] = encodingFields[field.name];
    const placement = { slices: [[high, low, 0] as const] };
    const bits = placeOperand(placement, -1);
    const [rival] = [...taken].find(([, others]) => others & bits) ?? [];
    if (rival) {
      const hint = { vm: '; use funct6', rs3: '; use funct2' }[rival] ?? '';
      throw mistakeAt(field.key.place, `${field.name} is bits ${high} to ${low}, and ${rival} is among them${hint}`);
    }
    taken.set(field.name, bits);
    return placeOperand(placement, valueOf(field));
  });
  return formatWord(parts.reduce((word, part) => word + part, 0));
}
