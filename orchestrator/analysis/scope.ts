// What every aggregate of a view starts from, so that a design has one score in all of them.
import type { Database } from '../../prisma/open-store.ts';
import { readCoverage } from '../../prisma/store/compare-designs.ts';
import { findUnfinishedDesign } from '../../prisma/store/read-design.ts';
import type { Scoring } from '../../prisma/store/score-designs.ts';
import type { Selection } from '../../prisma/store/selection.ts';
import type { Sweep } from '../run/sweep.ts';
import { measureBaseline, type MeasuredBaseline } from './baseline.ts';
import { checkView, narrowTo, selectionOf, type View } from './view.ts';

export interface Scope {
  readonly sweep: Sweep;
  readonly selection: Selection;
  readonly baseline: MeasuredBaseline;
  /** How many designs have a speedup on some benchmark of the view. */
  readonly compared: number;
  /** The benchmarks that all of those ran. Without any, there are no scores. */
  readonly scored: readonly number[];
}

export function benchmarksWithSpeedups({ points }: MeasuredBaseline): number[] {
  return points.flatMap(({ cycles }, benchmark) => (cycles ? [benchmark] : []));
}

export async function scopeOf(database: Database, sweep: Sweep, view: View = {}): Promise<Scope> {
  checkView(sweep, view);
  // Half a round of a search would keep taking kernels out of the scores and putting them back.
  const isInRound = sweep.definition.search && sweep.counts.pending > 0;
  const endDesign = isInRound ? await findUnfinishedDesign(database, sweep.id) : undefined;
  const selection = { ...selectionOf(sweep, view), endDesign };
  const baseline = await measureBaseline(database, sweep, view);
  const { designs, benchmarks } = await readCoverage(database, narrowTo(selection, benchmarksWithSpeedups(baseline)));
  return { sweep, selection, baseline, compared: designs, scored: benchmarks };
}

export function scoringOf({ selection, baseline, scored }: Scope, benchmarks = scored): Scoring {
  return { selection: narrowTo(selection, benchmarks), baselineCycles: baseline.points.map(({ cycles }) => cycles) };
}
