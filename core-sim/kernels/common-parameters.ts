// Parameters that mean the same in every kernel that has them.
import type { ChoiceSetting, NumberSetting } from '../setting.ts';
import type { ElementType } from './element-types.ts';

export const seed = {
  type: 'integer',
  default: 1,
  min: 0,
  max: 2 ** 32 - 1,
  unit: '',
  meaning: 'Chooses the input data.',
} as const satisfies NumberSetting;

export const lmul = {
  type: 'integer',
  powerOfTwo: true,
  default: 4,
  min: 1,
  max: 8,
  unit: 'registers',
  meaning: 'Vector registers in a group. Scalar variants ignore it.',
} as const satisfies NumberSetting;

/** For a kernel that has too few registers, or too many fields in a segment, for groups larger than `most`. */
export function lmulUpTo(most: number): NumberSetting {
  return { ...lmul, default: most, meaning: `${lmul.meaning} Any value above ${most} counts as ${most}.` };
}

/** The first is the default. */
export function typeOf<const Type extends ElementType>(...choices: Type[]): ChoiceSetting<Type> {
  return { type: 'choice', choices, default: choices[0], meaning: 'The type of the elements.' };
}

export function count(unit: string, usual: number, meaning: string, max = 2 ** 24): NumberSetting {
  return { type: 'integer', default: usual, min: 1, max, unit, meaning };
}
