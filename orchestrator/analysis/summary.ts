// The answer of a sweep: its best designs and each axis's effect. Postgres does the work that grows with the sweep.
import type { Settings } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { compareDesigns, type RankedDesign, readCoverage } from '../../prisma/store/compare-designs.ts';
import { countReasons, type ReasonCount } from '../../prisma/store/count-reasons.ts';
import { readDesignPoints } from '../../prisma/store/read-design.ts';
import type { Selection } from '../../prisma/store/selection.ts';
import { parametersAt, type Sweep } from '../run/sweep.ts';
import { type AxisEffect, axisEffects } from './axis-effects.ts';
import { measureBaseline, type MeasuredBaseline, speedupOver } from './baseline.ts';
import { checkView, narrowTo, selectionOf, type View } from './view.ts';

/** A design's fastest variant on a benchmark. */
export interface FastestVariant {
  readonly benchmark: number;
  readonly variant: string;
  readonly cycles: number;
  readonly speedup: number;
}

export interface ScoredDesign {
  readonly parameters: Settings;
  /** The geometric mean of its speedups on the scored benchmarks. */
  readonly score: number;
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

interface Scoring {
  readonly sweep: Sweep;
  readonly selection: Selection;
  readonly baseline: MeasuredBaseline;
  readonly scored: readonly number[];
}

async function scoreDesign(database: Database, scoring: Scoring, design: RankedDesign): Promise<ScoredDesign> {
  const { sweep, selection, baseline, scored } = scoring;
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
  const gain = fastest.reduce(
    (sum, { benchmark, speedup }) => sum + (counted.has(benchmark) ? Math.log(speedup) : 0),
    0,
  );
  return { parameters: parametersAt(axes, design.coordinates), score: Math.exp(gain / counted.size), fastest };
}

export async function summarise(database: Database, sweep: Sweep, view: View = {}): Promise<Summary> {
  checkView(sweep, view);
  const selection = selectionOf(sweep, view);
  const baseline = await measureBaseline(database, sweep, view);
  const withSpeedups = baseline.points.flatMap(({ cycles }, benchmark) => (cycles ? [benchmark] : []));
  const [{ designs: compared, benchmarks: scored }, reasons] = await Promise.all([
    readCoverage(database, narrowTo(selection, withSpeedups)),
    countReasons(database, selection, COMMONEST_REASONS),
  ]);
  const comparison = await compareDesigns(database, narrowTo(selection, scored), BEST_DESIGNS);
  const scoring = { sweep, selection, baseline, scored };
  const best = await Promise.all(comparison.best.map((design) => scoreDesign(database, scoring, design)));
  return { baseline, compared, scored, best, effects: axisEffects(sweep.definition.axes, comparison.steps), reasons };
}
