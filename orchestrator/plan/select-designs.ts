// Which designs and points a sweep has: its grid without what `where` and `exclude` drop, and then its single points.
import type { Design, SweepFile } from '../sweep-file/sweep-file.ts';
import { referencePoints } from './baseline.ts';
import type { ExpandedBenchmark } from './benchmarks.ts';
import { designKey, type DesignSpace } from './design-space.ts';
import type { PlannedDesign, PlannedPoint } from './plan.ts';
import type { PointTable } from './point-table.ts';

export interface Selection {
  readonly sweep: SweepFile;
  readonly space: DesignSpace;
  readonly benchmarks: readonly ExpandedBenchmark[];
  readonly table: PointTable;
}

function withoutExcluded(
  design: Design,
  points: readonly PlannedPoint[],
  { sweep, benchmarks }: Selection,
): readonly PlannedPoint[] {
  const matching = sweep.exclude.filter(({ matches }) => matches(design));
  if (matching.length === 0) return points;
  return points.filter(
    ({ benchmark, variant }) =>
      !matching.some(
        ({ kernels, variants }) =>
          (kernels?.includes(benchmarks[benchmark].kernel) ?? true) && (variants?.includes(variant) ?? true),
      ),
  );
}

function* filteredGrid(selection: Selection): Generator<PlannedDesign> {
  const { sweep, space, table } = selection;
  for (const design of space.grid()) {
    if (!sweep.where.value.every((holds) => holds(design))) continue;
    const points = withoutExcluded(design, table.pointsOn(design.machine), selection);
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
