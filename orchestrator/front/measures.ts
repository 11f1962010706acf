// The figures that designs are chosen by.
import { timeOf } from '../../core-sim/cost/energy.ts';
import { InputError } from '../../core-sim/input-error.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import { matchName } from '../../core-sim/names.ts';
import { formatSpeedup } from '../report/wording.ts';
import { formatArea, formatMeasure } from '../terminal/describe-estimates.ts';
import { formatCount } from '../terminal/format.ts';
import type { Vector } from './pareto.ts';

/** Less of each is better. */
export const objectiveNames = ['cycles', 'time', 'area', 'energy'] as const;
export const measureNames = [...objectiveNames, 'power', 'speedup'] as const;

export type Objective = (typeof objectiveNames)[number];
export type MeasureName = (typeof measureNames)[number];

export const DEFAULT_OBJECTIVES: readonly Objective[] = ['cycles', 'area'];

/** In `estimateUnits`. For several kernels, each is the weighted geometric mean. */
export type Measures = Readonly<Record<MeasureName, number>>;

/** The objective that a limit on each measure pushes against. */
export const objectiveBehind: Readonly<Record<MeasureName, Objective>> = {
  cycles: 'cycles',
  time: 'time',
  area: 'area',
  energy: 'energy',
  power: 'energy',
  speedup: 'cycles',
};

export function measuresFrom(
  { cycles, area, energy }: Pick<Measures, 'cycles' | 'area' | 'energy'>,
  machine: Machine,
  baselineCycles: number,
): Measures {
  const time = timeOf(cycles, machine);
  return { cycles, time, area, energy, power: energy / time, speedup: baselineCycles / cycles };
}

export function needsEnergy(names: readonly MeasureName[]): boolean {
  return names.some((name) => objectiveBehind[name] === 'energy');
}

/** Coefficients of zero can make a cost zero, which has no logarithm. */
export function logarithmOf(amount: number): number {
  return Math.log(Math.max(amount, Number.MIN_VALUE));
}

/** One amount is its own mean exactly. */
export function geometricMean(amounts: readonly number[], weights: readonly number[]): number {
  if (amounts.length === 1) return amounts[0];
  const sum = amounts.reduce((total, amount, at) => total + weights[at] * logarithmOf(amount), 0);
  return Math.exp(sum / weights.reduce((total, weight) => total + weight));
}

export function vectorOf(measures: Measures, objectives: readonly Objective[]): Vector {
  return objectives.map((name) => measures[name]);
}

export function readObjective(written: string): Objective {
  const objective = matchName(written, objectiveNames);
  if (objective) return objective;
  const hint = matchName(written, measureNames) ? `${written} can be limited by a constraint, but ` : '';
  throw new InputError(`unknown objective "${written}"; ${hint}the objectives are ${objectiveNames.join(', ')}`);
}

/** Each text may hold several, between commas. */
export function readObjectives(written: readonly string[]): Objective[] {
  return [...new Set(written.flatMap((text) => text.split(',')).map((name) => readObjective(name.trim())))];
}

export const measureFormats: Readonly<Record<MeasureName, (amount: number) => string>> = {
  cycles: (cycles) => formatCount(Math.round(cycles)),
  time: (time) => formatMeasure(time, 's'),
  area: formatArea,
  energy: (energy) => formatMeasure(energy, 'J'),
  power: (power) => formatMeasure(power, 'W'),
  speedup: formatSpeedup,
};
