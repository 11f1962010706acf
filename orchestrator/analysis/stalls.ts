// Where the cycles of a few designs go: the baseline's, and those of the best design or of the best at each value.
import type { Counts } from '../../core-sim/result.ts';
import type { SettingValue } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { type DesignPoint, readDesignPoints } from '../../prisma/store/read-design.ts';
import { readPoints } from '../../prisma/store/read-points.ts';
import { rankDesigns } from '../../prisma/store/score-designs.ts';
import { foldGrid } from './grid.ts';
import { benchmarksWithSpeedups, type Scope, scoringOf } from './scope.ts';

export interface StallRow {
  readonly role: 'baseline' | 'best';
  /** The value of the axis at which this design is the best. */
  readonly value?: SettingValue;
  readonly point: number;
  readonly benchmark: number;
  readonly variant: string;
  readonly cycles: number;
  readonly stalls: Counts;
}

export interface StallBreakdown {
  readonly rows: readonly StallRow[];
  /** Whether benchmarks or values were left out to keep within MOST_STALL_ROWS. */
  readonly partial: boolean;
}

interface Pick {
  readonly role: StallRow['role'];
  readonly design: number;
  readonly value?: SettingValue;
}

export const MOST_STALL_ROWS = 48;

/** Of the points of one design and benchmark, the fastest among the `kept` variants. */
export function fastestPoint(points: readonly DesignPoint[] = [], kept?: readonly number[]): DesignPoint | undefined {
  const done = points.filter(({ cycles, variant }) => cycles && (!kept || kept.includes(variant)));
  return done.sort((left, right) => left.cycles! - right.cycles!).at(0);
}

async function bestDesigns(database: Database, scope: Scope, by?: string): Promise<Pick[]> {
  if (by === undefined) {
    const best = await rankDesigns(database, scoringOf(scope), { leading: 1, sampled: 0 });
    return best.map(({ index }) => ({ role: 'best', design: index }));
  }
  const { cells } = await foldGrid(database, scope, [by], 'best');
  const values = scope.sweep.definition.axes.find(({ name }) => name === by)?.values;
  return cells.map(({ best, positions }) => ({ role: 'best', design: best, value: values?.[positions[0]] }));
}

export async function breakDownStalls(database: Database, scope: Scope, by?: string): Promise<StallBreakdown> {
  const { sweep, selection, baseline } = scope;
  const allPicks: Pick[] = [{ role: 'baseline', design: baseline.design }, ...(await bestDesigns(database, scope, by))];
  const allBenchmarks = benchmarksWithSpeedups(baseline).filter((each) => selection.variants[each].length > 0);
  const picks = allPicks.slice(0, MOST_STALL_ROWS);
  const benchmarks = allBenchmarks.slice(0, Math.floor(MOST_STALL_ROWS / picks.length));
  const designs = await Promise.all(picks.map(({ design }) => readDesignPoints(database, sweep.id, design)));

  async function rowOf(benchmark: number, { role, value }: Pick, points: DesignPoint[]): Promise<StallRow[]> {
    const { variants } = sweep.definition.benchmarks[benchmark];
    const kept =
      role === 'best' ? selection.variants[benchmark] : [variants.indexOf(baseline.points[benchmark].variant)];
    const point = fastestPoint(points, kept);
    if (!point) return [];
    const [{ result }] = await readPoints(database, sweep.id, point.index, point.index + 1);
    const { cycles, stalls } = result!;
    return [{ role, value, point: point.index, benchmark, variant: variants[point.variant], cycles, stalls }];
  }
  const rows = benchmarks.flatMap((benchmark) =>
    picks.map((pick, at) => rowOf(benchmark, pick, designs[at][benchmark])),
  );
  const partial = picks.length < allPicks.length || benchmarks.length < allBenchmarks.length;
  return { rows: (await Promise.all(rows)).flat(), partial };
}
