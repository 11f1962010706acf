// Which designs and points a sweep has: its grid without what `where` and `exclude` drop, and then its single points.
import type { Design, SweepFile } from '../sweep-file/sweep-file.ts';
import { referencePoints } from './baseline.ts';
import { designKey, type DesignSpace } from './design-space.ts';
import type { PointFilter } from './filters.ts';
import type { PlannedDesign, PlannedPoint } from './plan.ts';
import type { PointTable } from './point-table.ts';

export interface Selection {
  readonly sweep: SweepFile;
  readonly space: DesignSpace;
  readonly table: PointTable;
  readonly filter: PointFilter;
  /** The designs that the filters are put to. */
  readonly grid: () => Iterable<Design>;
}

function* filteredGrid({ table, filter, grid }: Selection): Generator<PlannedDesign> {
  for (const design of grid()) {
    const points = filter(design, () => table.pointsOn(design.machine));
    if (points.length > 0) yield { ...design, points };
  }
}

/** `designs` and then `extras`. An extra that is among the designs already stands in its place, by way of `merge`. */
function* withExtras(
  designs: Iterable<PlannedDesign>,
  extras: readonly PlannedDesign[],
  merge: (extra: PlannedDesign, design: PlannedDesign) => PlannedDesign = (extra) => extra,
): Generator<PlannedDesign> {
  const waiting = new Map(extras.map((extra) => [designKey(extra), extra]));
  for (const design of designs) {
    const extra = waiting.size > 0 && waiting.get(designKey(design));
    if (extra) waiting.delete(designKey(design));
    yield extra ? merge(extra, design) : design;
  }
  yield* waiting.values();
}

/** No filter touches an included design. */
export function selectedDesigns(selection: Selection): Generator<PlannedDesign> {
  const { space, table } = selection;
  const included = space.included.map((design) => ({ ...design, points: table.pointsOn(design.machine) }));
  return withExtras(filteredGrid(selection), included);
}

/** The baseline's design runs even if no filter lets it, and no filter takes the points that speedups divide by. */
export function designsWithBaseline(selection: Selection, baseline: PlannedDesign): Generator<PlannedDesign> {
  const references = new Set(referencePoints(baseline.points, selection.sweep.baseline?.variant));
  const nameOf = ({ benchmark, variant }: PlannedPoint): string => `${benchmark} ${variant}`;
  return withExtras(selectedDesigns(selection), [baseline], (_, { points }) => {
    const selected = new Set(points.map(nameOf));
    return {
      ...baseline,
      points: baseline.points.filter((point) => references.has(point) || selected.has(nameOf(point))),
    };
  });
}
