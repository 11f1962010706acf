import type { ParameterTable } from '../parameter.ts';

export const clockParameters = {
  clockMHz: {
    type: 'number',
    default: 1000,
    min: 0.001,
    max: 100_000,
    unit: 'MHz',
    affects: 'cost',
    meaning:
      'Turns cycles into run time, power and leakage. It changes no cycle and no area, and nothing checks that the design would reach it.',
  },
} as const satisfies ParameterTable;
