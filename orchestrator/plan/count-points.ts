import { designsLeft } from '../search/search-plan.ts';
import type { Plan } from './plan.ts';

export interface PlanCounts {
  readonly designs: number;
  /** Points, the skipped ones included. */
  readonly total: number;
  readonly skipped: number;
  /** The most common first. */
  readonly skipReasons: readonly { readonly reason: string; readonly count: number }[];
}

/** Of a search, the most that its budget allows. */
export function countPoints(plan: Plan): PlanCounts {
  const reasons = new Map<string, number>();
  let [designs, total] = [0, 0];
  for (const { points } of plan.designs()) {
    designs++;
    total += points.length;
    for (const { skipReason } of points) if (skipReason) reasons.set(skipReason, (reasons.get(skipReason) ?? 0) + 1);
  }
  if (plan.search) {
    const left = designsLeft(plan.search, designs);
    designs += left;
    total += left * plan.search.pointsPerDesign;
  }
  const skipReasons = [...reasons].map(([reason, count]) => ({ reason, count })).sort((a, b) => b.count - a.count);
  return { designs, total, skipped: skipReasons.reduce((sum, { count }) => sum + count, 0), skipReasons };
}
