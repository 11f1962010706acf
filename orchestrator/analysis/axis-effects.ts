// An axis's effect comes from pairs of designs that differ in that axis alone, so no other axis can bias it.
import type { SettingValue } from '../../core-sim/setting.ts';
import type { AxisStep } from '../../prisma/store/compare-designs.ts';
import type { Axis } from '../plan/plan.ts';

/** The geometric mean of the ratio of scores over some pairs. */
export interface PairedSpeedup {
  readonly speedup: number;
  readonly pairs: number;
}

export interface ValueEffect {
  readonly value: SettingValue;
  /** With the least and the greatest ratio, which show how much other axes matter. Unset if there is no pair. */
  readonly overFirst?: PairedSpeedup & { readonly least: number; readonly most: number };
  /** Over its own pairs, so it stays fair where later values lack some of the first's partners. */
  readonly overPrevious?: PairedSpeedup;
}

export interface AxisEffect {
  readonly axis: string;
  /** The axis's first value that a compared design has. */
  readonly first: SettingValue;
  /** How many compared designs have that value: the most pairs that another can have with it. */
  readonly designs: number;
  /** The later values that compared designs have. */
  readonly values: readonly ValueEffect[];
}

function sum(steps: readonly AxisStep[], term: (step: AxisStep) => number): number {
  return steps.reduce((total, step) => total + term(step), 0);
}

function pairedSpeedup(steps: readonly AxisStep[], gain: (step: AxisStep) => number): PairedSpeedup {
  const pairs = sum(steps, ({ lines }) => lines);
  return { speedup: Math.exp(sum(steps, gain) / pairs), pairs };
}

function valueEffect(value: SettingValue, steps: readonly AxisStep[], first: number, previous: number): ValueEffect {
  const fromFirst = steps.filter((step) => step.start === first);
  const fromPrevious = steps.filter((step) => step.previous === previous);
  const range = {
    least: Math.exp(Math.min(...fromFirst.map(({ leastGain }) => leastGain))),
    most: Math.exp(Math.max(...fromFirst.map(({ mostGain }) => mostGain))),
  };
  return {
    value,
    overFirst: fromFirst.length > 0 ? { ...pairedSpeedup(fromFirst, ({ gain }) => gain), ...range } : undefined,
    overPrevious: fromPrevious.length > 0 ? pairedSpeedup(fromPrevious, ({ stepGain }) => stepGain ?? 0) : undefined,
  };
}

/** The effect of each axis on which the compared designs differ. */
export function axisEffects(axes: readonly Axis[], steps: readonly AxisStep[]): AxisEffect[] {
  const stepsTo = axes.map(() => new Map<number, AxisStep[]>());
  for (const step of steps)
    stepsTo[step.axis].set(step.position, [...(stepsTo[step.axis].get(step.position) ?? []), step]);

  return axes.flatMap(({ name, values }, axis) => {
    const positions = [...stepsTo[axis]].sort(([left], [right]) => left - right);
    if (positions.length < 2) return [];
    const [[first, starts], ...later] = positions;
    return {
      axis: name,
      first: values[first],
      designs: sum(starts, ({ lines }) => lines),
      values: later.map(([position, arriving], before) =>
        valueEffect(values[position], arriving, first, positions[before][0]),
      ),
    };
  });
}
