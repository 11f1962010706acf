import type { SimulationResult } from '../../core-sim/result.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { type PointRecord, readPoints } from '../../prisma/store/read-points.ts';
import { parametersAt, type Sweep } from '../run/sweep.ts';
import { type MeasuredBaseline, speedupOver } from './baseline.ts';
import { selectionOf, type View } from './view.ts';

/** A point as users see it. One that is done has the fields of its result. */
export interface SweepPoint extends Partial<SimulationResult> {
  readonly kernel: string;
  readonly variant: string;
  readonly with: Settings;
  /** Its value on each axis. */
  readonly parameters: Settings;
  readonly status: PointRecord['status'];
  readonly speedup?: number;
  /** Why it was skipped or failed. */
  readonly reason?: string;
}

export interface PointView extends View {
  /** The statuses to keep. */
  readonly statuses?: readonly SweepPoint['status'][];
}

const POINTS_PER_PAGE = 1000;

export function describePoint({ definition }: Sweep, baseline: MeasuredBaseline, point: PointRecord): SweepPoint {
  const { benchmark, variant, coordinates, status, reason, result } = point;
  const { kernel, variants, with: settings } = definition.benchmarks[benchmark];
  return {
    kernel,
    variant: variants[variant],
    with: settings,
    parameters: parametersAt(definition.axes, coordinates),
    status,
    speedup: speedupOver(baseline.points[benchmark], result?.cycles),
    reason,
    ...result,
  };
}

/** Every point of the view in the plan's order, read a page at a time. */
export async function* sweepPoints(
  database: Database,
  sweep: Sweep,
  baseline: MeasuredBaseline,
  view: PointView = {},
): AsyncGenerator<SweepPoint> {
  const { positions, variants } = selectionOf(sweep, view);
  const isKept = ({ coordinates, benchmark, variant, status }: PointRecord): boolean =>
    (view.statuses?.includes(status) ?? true) &&
    variants[benchmark].includes(variant) &&
    positions.every((kept, axis) => kept?.includes(coordinates[axis]) ?? true);
  for (let first = 0; first < sweep.counts.total; first += POINTS_PER_PAGE) {
    const page = await readPoints(database, sweep.id, first, first + POINTS_PER_PAGE);
    for (const point of page.filter(isKept)) yield describePoint(sweep, baseline, point);
  }
}
