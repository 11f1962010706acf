import type { NumberSetting } from '../../core-sim/setting.ts';

export const kernelWeight = {
  type: 'number',
  default: 1,
  min: 0.000001,
  max: 1_000_000,
  unit: '',
  meaning: "How many times each of the entry's benchmarks counts in a design's score.",
} as const satisfies NumberSetting;
