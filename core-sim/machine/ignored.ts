// Which parameters change no cycle of a machine. They may still change its area.
import { hasVectorUnit, isaHas, type Need } from './needs.ts';
import type { Parameter } from './parameter.ts';
import { type Machine, parameterNamed, targetOf } from './parameters.ts';

/** All that must hold for a parameter to matter: what follows from its part of the machine, and what its row adds. */
export function needsOf({ extension, affects, needs = [] }: Parameter): Need[] {
  return [...(extension ? [isaHas(extension)] : affects === 'vector' ? [hasVectorUnit] : []), ...needs];
}

export function unmetNeeds(name: string, machine: Machine): Need[] {
  return needsOf(parameterNamed(targetOf(name))).filter(({ holds }) => !holds(machine));
}
