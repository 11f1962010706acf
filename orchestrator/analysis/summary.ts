// The answer of a sweep: its best designs and each axis's effect. Postgres does the work that grows with the sweep.
import type { Settings } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { compareDesigns, type RankedDesign } from '../../prisma/store/compare-designs.ts';
import { countReasons, type ReasonCount } from '../../prisma/store/count-reasons.ts';
import { readDesign, readDesignPoints } from '../../prisma/store/read-design.ts';
import { DesignCosts, machineOf } from '../costs/sweep-costs.ts';
import { parametersAt, type Sweep } from '../run/sweep.ts';
import { type AxisEffect, axisEffects } from './axis-effects.ts';
import { type MeasuredBaseline, speedupOver } from './baseline.ts';
import { type Scope, scopeOf } from './scope.ts';
import { narrowTo, type View } from './view.ts';

/** A design's fastest variant on a benchmark. */
export interface FastestVariant {
  readonly benchmark: number;
  readonly variant: string;
  readonly cycles: number;
  readonly speedup: number;
}

export interface ScoredDesign {
  readonly index: number;
  readonly parameters: Settings;
  /** The weighted geometric mean of its speedups on the scored benchmarks. */
  readonly score: number;
  /** In kGE. */
  readonly estimates: { readonly area?: number };
  /** For each benchmark of the view on which it has a speedup. */
  readonly fastest: readonly FastestVariant[];
}

export interface Summary {
  readonly baseline: MeasuredBaseline;
  /** How many designs have a speedup on some benchmark of the view. */
  readonly compared: number;
  /** The benchmarks that all of those ran. Without any, there are no scores. */
  readonly scored: readonly number[];
  readonly best: readonly ScoredDesign[];
  readonly effects: readonly AxisEffect[];
  /** The commonest reasons why points were skipped, and why they failed. */
  readonly reasons: readonly ReasonCount[];
}

const BEST_DESIGNS = 10;
const COMMONEST_REASONS = 10;

export async function scoreDesign(database: Database, scope: Scope, design: RankedDesign): Promise<ScoredDesign> {
  const { sweep, selection, baseline, scored } = scope;
  const { axes, benchmarks } = sweep.definition;
  const fastest = (await readDesignPoints(database, sweep.id, design.index)).flatMap((points, benchmark) => {
    const candidates = points.flatMap(({ variant, cycles }) => {
      const speedup = speedupOver(baseline.points[benchmark], cycles);
      if (!speedup || !cycles || !selection.variants[benchmark].includes(variant)) return [];
      return { benchmark, variant: benchmarks[benchmark].variants[variant], cycles, speedup };
    });
    return candidates.sort((left, right) => left.cycles - right.cycles).slice(0, 1);
  });
  const counted = new Set(scored);
  const { weights } = selection;
  const gain = fastest.reduce(
    (sum, { benchmark, speedup }) => sum + (counted.has(benchmark) ? weights[benchmark] * Math.log(speedup) : 0),
    0,
  );
  const totalWeight = scored.reduce((sum, benchmark) => sum + weights[benchmark], 0);
  const machine = machineOf(sweep.definition, await readDesign(database, sweep.id, design.index));
  return {
    index: design.index,
    parameters: parametersAt(axes, design.coordinates),
    score: Math.exp(gain / totalWeight),
    estimates: { area: new DesignCosts(sweep.definition, machine).area?.total },
    fastest,
  };
}

export async function summariseScope(database: Database, scope: Scope): Promise<Summary> {
  const { sweep, selection, baseline, compared, scored } = scope;
  const hasReasons = sweep.counts.skipped + sweep.counts.failed > 0;
  const [comparison, reasons] = await Promise.all([
    compareDesigns(database, narrowTo(selection, scored), BEST_DESIGNS),
    hasReasons ? countReasons(database, selection, COMMONEST_REASONS) : [],
  ]);
  const best = await Promise.all(comparison.best.map((design) => scoreDesign(database, scope, design)));
  return { baseline, compared, scored, best, effects: axisEffects(sweep.definition.axes, comparison.steps), reasons };
}

export async function summarise(database: Database, sweep: Sweep, view: View = {}): Promise<Summary> {
  return summariseScope(database, await scopeOf(database, sweep, view));
}
