// Parameters that mean the same in every kernel that has them.
import type { NumberSetting } from '../setting.ts';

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
  meaning: 'Vector registers in a group of sums. Scalar variants ignore it.',
} as const satisfies NumberSetting;
