import type { Objective } from '../../../orchestrator/api/schemas/fronts.ts';
import { formatCompact, formatCount, formatMeasure } from '../../text/format.ts';

interface Described {
  readonly title: string;
  readonly format: (amount: number) => string;
  readonly tick: (amount: number) => string;
}

const formatTime = (time: number): string => formatMeasure(time, 's');
const formatEnergy = (energy: number): string => formatMeasure(energy, 'J');

export const objectives: Readonly<Record<Objective, Described>> = {
  cycles: { title: 'cycles', format: (cycles) => `${formatCount(cycles)} cycles`, tick: formatCompact },
  time: { title: 'time', format: formatTime, tick: formatTime },
  area: { title: 'estimated area (kGE)', format: (area) => `${formatCount(area)} kGE`, tick: formatCount },
  energy: { title: 'estimated energy', format: formatEnergy, tick: formatEnergy },
};

export const objectiveNames = Object.keys(objectives) as Objective[];
