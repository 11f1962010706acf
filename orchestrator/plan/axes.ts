// A parameter that only `include` or `baseline` changes becomes an axis too, since the axes must tell designs apart.
import { parameterNamed, targetOf } from '../../core-sim/machine/parameters.ts';
import type { Settings, SettingValue } from '../../core-sim/setting.ts';
import { respell, valueIn } from '../machines/shorthands.ts';
import type { SweepFile } from '../sweep-file/sweep-file.ts';
import { mistakeAt } from '../yaml/mistakes.ts';
import type { Located } from '../yaml/nodes.ts';
import { type Axis, MACHINE_AXIS } from './plan.ts';

/** The settings of each base machine, the sweep's `set` included. */
export type BaseLayers = readonly (readonly Settings[])[];

/** Of the ways in which the points spell one parameter, a shorthand is kept if it can say every value. */
function extraAxisName(target: string, points: readonly Settings[], bases: BaseLayers): string | undefined {
  const given = points.flatMap(Object.entries<SettingValue>).filter(([name]) => targetOf(name) === target);
  const values = new Set([
    ...given.map(([name, value]) => respell(name, value, target)),
    ...bases.map((layers) => valueIn(layers, target)),
  ]);
  if (values.size === 1) return undefined;
  const [[name]] = given;
  return [...values].every((value) => value !== undefined && respell(target, value, name) !== undefined)
    ? name
    : target;
}

export function axisNamesOf(sweep: SweepFile, points: readonly Settings[], bases: BaseLayers): string[] {
  const swept = new Set(sweep.axisNames.map(targetOf));
  const machine = bases.length > 1 && !swept.has(MACHINE_AXIS) ? [MACHINE_AXIS] : [];
  const targets = new Set(points.flatMap(Object.keys).map(targetOf));
  const extra = [...targets].filter((target) => target !== MACHINE_AXIS && !swept.has(target));
  return [...machine, ...sweep.axisNames, ...extra.flatMap((target) => extraAxisName(target, points, bases) ?? [])];
}

/** A point's values under the axes' own names. What is on no axis is the same everywhere, and is dropped. */
export function onAxes({ value: point, place }: Located<Settings>, axisNames: readonly string[]): Settings {
  const entries = Object.entries(point).flatMap(([name, value]) => {
    const axis = axisNames.find((each) => targetOf(each) === targetOf(name));
    if (axis === undefined) return [];
    const respelled = respell(name, value, axis);
    if (respelled === undefined)
      throw mistakeAt(place, `${name} ${value} is no value of the axis ${axis}; sweep ${name} instead`);
    return [[axis, respelled] as const];
  });
  return Object.fromEntries(entries);
}

/** `rows` hold the values in the order in which the axis lists them. */
export function describeAxis(name: string, rows: readonly Settings[]): Axis {
  const values = [...new Set(rows.map((row) => row[name]))].filter((value) => value !== undefined);
  const parameter = parameterNamed(name);
  return { name, values, ...(parameter && 'unit' in parameter && { unit: parameter.unit }) };
}
