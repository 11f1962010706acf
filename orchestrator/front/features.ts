import type { SettingValue } from '../../core-sim/setting.ts';
import type { Axis } from '../plan/plan.ts';
import type { Features } from './boosted-trees.ts';

/** Numbers rise, however they were written. Words such as `auto` follow them, in the order written. */
export function compareValues(left: SettingValue, right: SettingValue): number {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  return Number(typeof right === 'number') - Number(typeof left === 'number');
}

/** Turns a design's positions on the axes into what a model learns from: the rank of each of its values. */
export function featuresOn(axes: readonly Axis[]): (coordinates: readonly number[]) => Features {
  const ranks = axes.map(({ values }) => {
    const rankOf = new Map(values.toSorted(compareValues).map((value, rank) => [value, rank]));
    return values.map((value) => rankOf.get(value)!);
  });
  return (coordinates) => coordinates.map((position, axis) => ranks[axis][position]);
}
