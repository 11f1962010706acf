import type { Machine } from '../machine/parameters.ts';
import { areaOf } from './area.ts';
import type { Breakdown, CostModel } from './cost-model.ts';
import { type CountedRun, energyOf, timeOf } from './energy.ts';

export const estimateUnits = {
  area: 'kGE',
  time: 's',
  energy: 'J',
  power: 'W',
  operationsPerJoule: '1/J',
} as const;

/** In `estimateUnits`. */
export interface Estimates {
  readonly area: number;
  readonly time: number;
  readonly energy: number;
  readonly power: number;
  /** Unset for a program that does not say how many operations it stands for. */
  readonly operationsPerJoule?: number;
}

export interface DetailedEstimates extends Estimates {
  /** The name of the coefficients. */
  readonly costs: string;
  readonly areaParts: Breakdown['parts'];
  readonly energyParts: Breakdown['parts'];
}

/** `operations` is the count of the plain algorithm. Give `area` where many runs share a machine. */
export function estimate(
  run: CountedRun,
  machine: Machine,
  model: CostModel,
  operations?: number,
  area = areaOf(machine, model),
): DetailedEstimates {
  const time = timeOf(run.cycles, machine);
  const { total: energy, parts: energyParts } = energyOf(run, machine, area.total, model);
  return {
    costs: model.name,
    area: area.total,
    time,
    energy,
    power: time > 0 ? energy / time : 0,
    ...(operations !== undefined && energy > 0 && { operationsPerJoule: operations / energy }),
    areaParts: area.parts,
    energyParts,
  };
}
