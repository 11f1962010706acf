import fc from 'fast-check';
import type { Parameter } from '../../core-sim/machine/parameter.ts';
import { type Machine, resolvedParameters } from '../../core-sim/machine/parameters.ts';
import { resolveMachine, whyUnbuildable } from '../../core-sim/machine/resolve.ts';
import type { Settings, SettingValue } from '../../core-sim/setting.ts';

/** Values of text parameters, which no range describes. */
const texts: Record<string, string[]> = {
  vectorPipes: [
    'load store alu multiply divide float slide element',
    'load / store / alu slide / alu multiply divide float element',
  ],
};

/** Small sizes make hazards, conflicts and evictions common. */
function valuesOf(name: string, row: Parameter): SettingValue[] {
  if (row.type === 'switch') return [false, true];
  if (row.type === 'choice') return [...row.choices];
  if (row.type === 'text') return texts[name] ?? [row.default];
  const candidates = name.endsWith('Size')
    ? [256, 1024, 4096]
    : row.powerOfTwo
      ? [0, 1, 2, 4, 8, 16, 32, 64]
      : [0, 1, 2, 3, 4, 7, 12];
  return [row.default, ...candidates.filter((value) => value >= row.min && value <= row.max)];
}

/** Buildable machines with one execution key. They are drawn from the parameter table, so new rows are covered. */
export function randomMachines(execution: Settings): fc.Arbitrary<Machine> {
  const rows = Object.entries(resolvedParameters).filter(([, { affects }]) => affects !== 'execution');
  const choices = Object.fromEntries(rows.map(([name, row]) => [name, fc.constantFrom(...valuesOf(name, row))]));
  return fc
    .tuple(fc.record(choices), fc.subarray(Object.keys(choices)))
    .map(([values, names]) => resolveMachine(Object.fromEntries(names.map((name) => [name, values[name]])), execution))
    .filter((machine) => whyUnbuildable(machine) === undefined);
}
