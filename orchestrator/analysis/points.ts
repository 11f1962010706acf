import type { SimulationResult } from '../../core-sim/result.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { readDesigns } from '../../prisma/store/read-design.ts';
import { type PointRecord, readPoints } from '../../prisma/store/read-points.ts';
import { DesignCosts, machineOf, type PointEstimates } from '../costs/sweep-costs.ts';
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

export interface EstimatedPoint extends SweepPoint {
  readonly estimates?: PointEstimates;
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

async function costsByDesign(
  database: Database,
  { id, definition }: Sweep,
  page: readonly PointRecord[],
): Promise<Map<number, DesignCosts>> {
  const designs = page.length > 0 ? await readDesigns(database, id, page[0].design, page[page.length - 1].design) : [];
  return new Map(designs.map((design) => [design.index, new DesignCosts(definition, machineOf(definition, design))]));
}

/** Every point of the view in the plan's order, read a page at a time. */
export async function* sweepPoints(
  database: Database,
  sweep: Sweep,
  baseline: MeasuredBaseline,
  view: PointView = {},
): AsyncGenerator<EstimatedPoint> {
  const { positions, variants } = selectionOf(sweep, view);
  const isKept = ({ coordinates, benchmark, variant, status }: PointRecord): boolean =>
    (view.statuses?.includes(status) ?? true) &&
    variants[benchmark].includes(variant) &&
    positions.every((kept, axis) => kept?.includes(coordinates[axis]) ?? true);
  for (let first = 0; first < sweep.counts.total - sweep.unchosen; first += POINTS_PER_PAGE) {
    const page = (await readPoints(database, sweep.id, first, first + POINTS_PER_PAGE)).filter(isKept);
    const costs = await costsByDesign(database, sweep, page);
    for (const point of page) {
      const estimates = costs.get(point.design)?.ofPoint(point.benchmark, point.result);
      yield { ...describePoint(sweep, baseline, point), estimates };
    }
  }
}
