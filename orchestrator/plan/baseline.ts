// Which design the speedups are measured against.
import type { Design, WrittenBaseline } from '../sweep-file/sweep-file.ts';
import { mistakeAt } from '../yaml/mistakes.ts';
import type { DesignSpace } from './design-space.ts';
import type { PlannedDesign, PlannedPoint } from './plan.ts';
import type { PointTable } from './point-table.ts';

/** For each benchmark, the point that its speedups divide by: the named variant, or else the first that runs. */
export function referencePoints(points: readonly PlannedPoint[], variant: string | undefined): PlannedPoint[] {
  const references = new Map<number, PlannedPoint>();
  for (const point of points) {
    const earlier = references.get(point.benchmark);
    const isBetter =
      !earlier || point.variant === variant || (earlier.variant !== variant && !earlier.workload && point.workload);
    if (isBetter) references.set(point.benchmark, point);
  }
  return [...references.values()];
}

function* candidates(space: DesignSpace, designs: Iterable<Design>): Generator<Design> {
  yield space.statedBaseline();
  for (const { parameters } of designs) yield space.design({ ...parameters, ...space.givenBaseline });
}

/**
 * The design that the file states, with first values on the axes that it leaves open. If that cannot run every
 * benchmark, the open axes take the values of the first of `designs` with which it can run the most.
 */
export function chooseBaseline(
  written: WrittenBaseline | undefined,
  space: DesignSpace,
  designs: Iterable<Design>,
  table: PointTable,
): PlannedDesign {
  const variant = written?.variant;
  let best: { design: PlannedDesign; references: PlannedPoint[]; runs: number } | undefined;
  for (const design of candidates(space, designs)) {
    const points = table.pointsOn(design.machine);
    const references = referencePoints(points, variant);
    const running = references.filter(({ workload }) => workload);
    const runs = variant === undefined || running.some((point) => point.variant === variant) ? running.length : 0;
    if (!best || runs > best.runs) best = { design: { ...design, points }, references, runs };
    if (runs === references.length) break;
  }
  const { design, references, runs } = best!;
  if (written && runs === 0) {
    const { skipReason } = references.find((point) => point.variant === variant) ?? references[0];
    throw mistakeAt(written.place, `the baseline cannot be built: ${skipReason}`);
  }
  return design;
}
