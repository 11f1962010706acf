import { InputError } from '../../core-sim/input-error.ts';
import { countPoints } from '../plan/count-points.ts';
import { loadPlan } from '../plan/load-plan.ts';
import type { Plan } from '../plan/plan.ts';
import { formatCount } from '../terminal/format.ts';

/** Both runs are compared in memory, and every point adds to the history each night. */
const MOST_POINTS = 100_000;

/** A suite is a sweep file. Throws a located InputError. */
export async function loadSuite(file: string): Promise<Plan> {
  const plan = await loadPlan(file);
  const { total } = countPoints(plan);
  if (total <= MOST_POINTS) return plan;
  const message = `the suite has ${formatCount(total)} points, past the limit of ${formatCount(MOST_POINTS)}; split it`;
  throw new InputError({ file, message });
}
