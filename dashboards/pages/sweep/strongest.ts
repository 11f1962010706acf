import type { AxisEffect } from '../../../orchestrator/api/schemas/aggregates.ts';

type ValueEffect = AxisEffect['values'][number];

function strength({ overFirst }: ValueEffect): number {
  return Math.abs(Math.log(overFirst?.speedup ?? 1));
}

export function strongestValue({ values }: AxisEffect): ValueEffect {
  return values.reduce((leader, value) => (strength(value) > strength(leader) ? value : leader));
}

export function byStrength(effects: readonly AxisEffect[]): AxisEffect[] {
  return effects.toSorted((left, right) => strength(strongestValue(right)) - strength(strongestValue(left)));
}
