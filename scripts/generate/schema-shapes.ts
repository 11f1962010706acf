// The pieces that the schemas are made of.
import type { Parameter } from '../../core-sim/machine/parameter.ts';
import { AUTO } from '../../core-sim/machine/parameters.ts';
import type { NumberSetting } from '../../core-sim/setting.ts';

export type Schema = Readonly<Record<string, unknown>>;

export const text = { type: 'string' };
export const number = { type: 'number' };
export const defined = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
export const either = (...anyOf: Schema[]): Schema => ({ anyOf });
export const listOf = (items: Schema): Schema => ({ type: 'array', items });
export const oneOrMore = (item: Schema): Schema => either(item, listOf(item));
export const mapping = (properties: Record<string, Schema>): Schema => ({
  type: 'object',
  properties,
  additionalProperties: false,
});
export const described = (description: string, schema: Schema): Schema => ({
  description,
  ...('$ref' in schema ? either(schema) : schema),
});

export function numberSchema({ type, min, max, powerOfTwo }: NumberSetting): Schema {
  if (!powerOfTwo) return { type, minimum: min, maximum: max };
  const powers = Array.from({ length: Math.floor(Math.log2(max)) + 1 }, (_, exponent) => 2 ** exponent);
  return { enum: [0, ...powers].filter((value) => value >= min) };
}

/** Such as 64K or 4 KiB. */
const SIZE = { ...text, pattern: '^[0-9.]+ ?[KM](i?B)?$' };

export function valueSchema(parameter: Parameter): Schema {
  switch (parameter.type) {
    case 'switch':
      return { enum: ['on', 'off', 'yes', 'no', true, false] };
    case 'choice':
      return { enum: parameter.choices };
    case 'text':
      return text;
    default: {
      const words = [...(parameter.unit === 'bytes' ? [SIZE] : []), ...(parameter.auto ? [{ const: AUTO }] : [])];
      return words.length > 0 ? either(numberSchema(parameter), ...words) : numberSchema(parameter);
    }
  }
}

export const axisOf = (value: Schema, parameter: Parameter): Schema =>
  oneOrMore('min' in parameter ? either(value, defined('range')) : value);
