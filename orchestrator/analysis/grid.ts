// Speedup over one or two dimensions, with the other axes folded away.
import { InputError } from '../../core-sim/input-error.ts';
import { unknownName } from '../../core-sim/names.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { readDesign } from '../../prisma/store/read-design.ts';
import { foldDesigns, type Grouping, rankDesigns } from '../../prisma/store/score-designs.ts';
import type { Axis } from '../plan/plan.ts';
import { formatCount } from '../terminal/format.ts';
import { benchmarksWithSpeedups, type Scope, scoringOf } from './scope.ts';

/** Besides its axes, a sweep can be laid out along its benchmarks. */
export const KERNEL_DIMENSION = 'kernel';

/** The best or the geometric mean over the other axes, or those axes fixed as in the baseline or the best design. */
export type Fold = 'best' | 'mean' | 'baseline' | 'winner';

export interface GridCell {
  readonly positions: readonly number[];
  readonly speedup: number;
  readonly designs: number;
  /** The index of the best of them. */
  readonly best: number;
}

export interface Grid {
  /** The values at which other axes were fixed. */
  readonly fixed: Settings;
  readonly cells: readonly GridCell[];
}

export const MOST_CELLS = 10_000;

function groupingOf(axes: readonly Axis[], dimension: string): Grouping {
  if (dimension === KERNEL_DIMENSION) return 'benchmark';
  const names = axes.map(({ name }) => name);
  if (!names.includes(dimension)) throw new InputError(unknownName('axis', dimension, [...names, KERNEL_DIMENSION]));
  return names.indexOf(dimension);
}

async function anchorOf(database: Database, scope: Scope, fold: Fold): Promise<readonly number[] | undefined> {
  if (fold === 'baseline') return (await readDesign(database, scope.sweep.id, scope.baseline.design)).coordinates;
  if (fold !== 'winner') return undefined;
  return (await rankDesigns(database, scoringOf(scope), { leading: 1, sampled: 0 })).at(0)?.coordinates;
}

export async function foldGrid(database: Database, scope: Scope, by: readonly string[], fold: Fold): Promise<Grid> {
  const { axes } = scope.sweep.definition;
  const groupings = by.map((dimension) => groupingOf(axes, dimension));
  if (new Set(by).size < by.length) throw new InputError(`${by[0]} cannot be set against itself`);

  const anchor = await anchorOf(database, scope, fold);
  // A filter outranks the anchor: an axis whose anchor it hides is fixed at the first value that it keeps.
  const pins = scope.selection.positions.map((kept, axis) => {
    if (!anchor || groupings.includes(axis)) return undefined;
    return !kept || kept.includes(anchor[axis]) ? anchor[axis] : kept[0];
  });
  const positions = pins.map((pin, axis) => (pin === undefined ? scope.selection.positions[axis] : [pin]));
  const pinned = { ...scope, selection: { ...scope.selection, positions } };
  const benchmarks = groupings.includes('benchmark') ? benchmarksWithSpeedups(scope.baseline) : scope.scored;

  const cells = await foldDesigns(database, scoringOf(pinned, benchmarks), groupings, MOST_CELLS + 1);
  if (cells.length > MOST_CELLS) {
    throw new InputError(`${by.join(' by ')} has more than ${formatCount(MOST_CELLS)} cells; filter some values out`);
  }
  return {
    fixed: Object.fromEntries(
      pins.flatMap((pin, axis) => (pin === undefined ? [] : [[axes[axis].name, axes[axis].values[pin]]])),
    ),
    cells: cells.map(({ meanGain, bestGain, ...cell }) => ({
      ...cell,
      speedup: Math.exp(fold === 'mean' ? meanGain : bestGain),
    })),
  };
}
