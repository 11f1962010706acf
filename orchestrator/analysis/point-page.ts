// A sorted page of a view's points.
import { InputError } from '../../core-sim/input-error.ts';
import { unknownName } from '../../core-sim/names.ts';
import type { SettingValue } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { pagePoints, type PageRequest, type PointOrder } from '../../prisma/store/page-points.ts';
import type { Sweep } from '../run/sweep.ts';
import { measureBaseline, type MeasuredBaseline, speedupOver } from './baseline.ts';
import { describePoint, type SweepPoint } from './points.ts';
import { checkView, selectionOf, type View } from './view.ts';

export interface PageOptions extends Pick<PageRequest, 'statuses' | 'descending' | 'offset' | 'limit'> {
  /** One of SORT_FIELDS, or an axis. */
  readonly sort: string;
}

export type IndexedPoint = SweepPoint & { readonly index: number; readonly design: number };

const SORT_FIELDS = ['index', 'kernel', 'variant', 'status', 'cycles', 'speedup'];

/** Each value's place among the sorted values. Words, such as `auto`, follow numbers. */
function ranksOf(values: readonly SettingValue[]): number[] {
  const sorted = [...new Set(values)].sort((left, right) => {
    if (typeof left === 'string' && typeof right === 'string') return left.localeCompare(right);
    return typeof left === 'string' ? 1 : typeof right === 'string' ? -1 : Number(left) - Number(right);
  });
  const places = new Map(sorted.map((value, place) => [value, place]));
  return values.map((value) => places.get(value)!);
}

function orderOf({ definition: { axes, benchmarks } }: Sweep, baseline: MeasuredBaseline, sort: string): PointOrder {
  if (sort === 'index' || sort === 'cycles' || sort === 'status') return { by: sort };
  if (sort === 'speedup') return { by: sort, baselineCycles: baseline.points.map(({ cycles }) => cycles) };
  if (sort === 'kernel') {
    const ranks = ranksOf(benchmarks.map(({ kernel }) => kernel));
    return {
      by: 'program',
      ranks: benchmarks.map(({ variants }, at) => variants.map(() => ranks[at] * benchmarks.length + at)),
    };
  }
  if (sort === 'variant') {
    const names = [...new Set(benchmarks.flatMap(({ variants }) => variants))].sort();
    return { by: 'program', ranks: benchmarks.map(({ variants }) => variants.map((name) => names.indexOf(name))) };
  }
  const axis = axes.findIndex(({ name }) => name === sort);
  if (axis < 0) throw new InputError(unknownName('column', sort, [...SORT_FIELDS, ...axes.map(({ name }) => name)]));
  return { by: 'axis', axis, ranks: ranksOf(axes[axis].values) };
}

export async function readPointPage(
  database: Database,
  sweep: Sweep,
  view: View,
  { sort, ...page }: PageOptions,
): Promise<{ total: number; points: IndexedPoint[] }> {
  checkView(sweep, view);
  const baseline = await measureBaseline(database, sweep, view);
  const request = { ...page, selection: selectionOf(sweep, view), order: orderOf(sweep, baseline, sort) };
  const { total, points } = await pagePoints(database, request);
  return {
    total,
    points: points.map(({ index, cycles, reason, ...point }) => ({
      index,
      design: point.design,
      ...describePoint(sweep, baseline, { ...point, reason: reason ?? undefined }),
      cycles: cycles ?? undefined,
      speedup: speedupOver(baseline.points[point.benchmark], cycles),
    })),
  };
}
