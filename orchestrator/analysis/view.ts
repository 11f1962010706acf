// A way of looking at a sweep: which points count, and what they are compared with.
import { InputError } from '../../core-sim/input-error.ts';
import { unknownName } from '../../core-sim/names.ts';
import type { SettingValue } from '../../core-sim/setting.ts';
import type { Selection } from '../../prisma/store/selection.ts';
import { type Axis, type Baseline, weightOf } from '../plan/plan.ts';
import type { Sweep } from '../run/sweep.ts';
import { formatValue } from '../terminal/format.ts';

/** Whatever is unset keeps everything. */
export interface View {
  /** The values to keep, by axis. */
  readonly axes?: Readonly<Record<string, readonly SettingValue[]>>;
  readonly kernels?: readonly string[];
  readonly variants?: readonly string[];
  /** Changes to the sweep's own baseline. The filters above do not apply to it. */
  readonly baseline?: Partial<Baseline>;
}

function requireKnown(what: string, names: readonly string[], known: readonly string[]): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new InputError(unknownName(what, unknown, new Set(known)));
}

/** Throws an InputError if the view names an axis, kernel or variant that the sweep lacks. */
export function checkView({ definition: { axes, benchmarks } }: Sweep, view: View): void {
  const variants = [...(view.variants ?? []), ...(view.baseline?.variant ? [view.baseline.variant] : [])];
  requireKnown(
    'axis',
    Object.keys({ ...view.axes, ...view.baseline?.parameters }),
    axes.map(({ name }) => name),
  );
  requireKnown(
    'kernel',
    view.kernels ?? [],
    benchmarks.map(({ kernel }) => kernel),
  );
  requireKnown(
    'variant',
    variants,
    benchmarks.flatMap((benchmark) => benchmark.variants),
  );
}

export function positionOn({ name, values }: Axis, value: SettingValue): number {
  const position = values.indexOf(value);
  if (position < 0) throw new InputError(unknownName(name, formatValue(value), values.map(formatValue)));
  return position;
}

export function selectionOf({ id, definition }: Sweep, { axes, kernels, variants }: View): Selection {
  return {
    sweepId: id,
    positions: definition.axes.map((axis) => axes?.[axis.name]?.map((value) => positionOn(axis, value))),
    variants: definition.benchmarks.map((benchmark) => {
      if (kernels && !kernels.includes(benchmark.kernel)) return [];
      return benchmark.variants.flatMap((name, variant) => (!variants || variants.includes(name) ? [variant] : []));
    }),
    weights: definition.benchmarks.map(weightOf),
  };
}

/** The part of a selection that belongs to these benchmarks. */
export function narrowTo(selection: Selection, benchmarks: readonly number[]): Selection {
  const kept = new Set(benchmarks);
  return {
    ...selection,
    variants: selection.variants.map((variants, benchmark) => (kept.has(benchmark) ? variants : [])),
  };
}
