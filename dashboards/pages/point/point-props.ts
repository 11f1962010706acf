import type { PointDetail } from '../../../orchestrator/api/schemas/points.ts';
import type { SweepDetail } from '../../../orchestrator/api/schemas/sweeps.ts';

/** What every part of the page is given. */
export interface PointProps {
  readonly sweep: SweepDetail;
  readonly point: PointDetail;
}
