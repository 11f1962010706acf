// What the schemas say of users' own instructions.
import { MNEMONIC, ownFieldNames, ownFields } from '../../core-sim/own-instructions/fields.ts';
import { encodingFields, opcodeNames } from '../../orchestrator/machines/read-encoding.ts';
import {
  axisOf,
  described,
  either,
  mapping,
  number,
  oneOrMore,
  type Schema,
  text,
  valueSchema,
} from './schema-shapes.ts';

const ownValues = Object.fromEntries(
  ownFieldNames.map((field) => {
    const value = field === 'encoding' ? either(text, number) : valueSchema(ownFields[field]);
    return [field, described(ownFields[field].meaning, value)];
  }),
);

/** Keys such as `sad.latency`. */
export function ownPatterns(areAxes: boolean): Record<string, Schema> {
  return Object.fromEntries(
    ownFieldNames.map((field) => [
      `\\.${field}$`,
      areAxes ? axisOf(ownValues[field], ownFields[field]) : ownValues[field],
    ]),
  );
}

/** YAML 1.2 takes this for text. */
const BINARY = { ...text, pattern: '^0b[01_]+$' };

const encodingByFields: Schema = {
  ...mapping({
    ...Object.fromEntries(
      Object.entries(encodingFields).map(([name, [high, low]]) => [
        name,
        described(
          `Bits ${high} to ${low}.`,
          either({ type: 'integer', minimum: 0, maximum: 2 ** (high - low + 1) - 1 }, BINARY),
        ),
      ]),
    ),
    opcode: described('Bits 6 to 0.', either({ enum: opcodeNames }, { type: 'integer', minimum: 0, maximum: 127 })),
  }),
  required: ['opcode'],
};

const instruction = mapping({
  ...ownValues,
  operands: described(ownFields.operands.meaning, oneOrMore(text)),
  encoding: described('Its fixed fields, or its word with every operand zero.', either(encodingByFields, number, text)),
});

export const instructions = described(
  'Your own instructions, by mnemonic. A new one needs operands, an encoding and a meaning.',
  {
    type: 'object',
    propertyNames: { pattern: MNEMONIC.source },
    additionalProperties: instruction,
  },
);
