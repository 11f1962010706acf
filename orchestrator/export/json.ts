import { estimateUnits } from '../../core-sim/cost/estimates.ts';
import type { Database } from '../../prisma/open-store.ts';
import type { PointCounts } from '../../prisma/store/read-sweeps.ts';
import { summarise, type Summary } from '../analysis/summary.ts';
import { type PointView, sweepPoints } from '../analysis/points.ts';
import { costsOf } from '../costs/sweep-costs.ts';
import type { Sweep } from '../run/sweep.ts';
import { outlineOf } from '../search/search-plan.ts';
import { printable } from '../terminal/printable.ts';

/** They add up to `total`. Only an unfinished sweep has `pending`. */
function publicCounts({ total, done, reused, skipped, failed, pending }: PointCounts): object {
  return { total, simulated: done - reused, reused, skipped, failed, ...(pending > 0 && { pending }) };
}

function heading({ id, name, counts, definition }: Sweep, { baseline, best, effects }: Summary): object {
  const { description, axes, fixed, bases, benchmarks } = definition;
  const named = <Item>(benchmark: number, item: Item): object => {
    const { kernel, with: settings, weight } = benchmarks[benchmark];
    return { kernel, with: settings, weight, ...item };
  };
  return {
    id,
    name,
    description,
    counts: publicCounts(counts),
    machines: bases.map(({ name: machine, evidence }) => ({ name: machine, evidence })),
    set: fixed,
    search: outlineOf(definition),
    axes,
    costs: { name: costsOf(definition).name, units: estimateUnits },
    baseline: { parameters: baseline.parameters, kernels: baseline.points.map((point, index) => named(index, point)) },
    best: best.map(({ parameters, score, estimates, fastest }) => ({
      parameters,
      score,
      estimates,
      kernels: fastest.map(({ benchmark, ...point }) => named(benchmark, point)),
    })),
    effects,
  };
}

/** Control characters are escaped, so the text is safe on a terminal and is still the same JSON value. */
function toJson(value: unknown): string {
  return printable(JSON.stringify(value));
}

/** A sweep as one JSON value, in pieces, with a line for each point. */
export async function* sweepAsJson(database: Database, sweep: Sweep, view: PointView = {}): AsyncGenerator<string> {
  const summary = await summarise(database, sweep, view);
  const fields = Object.entries(heading(sweep, summary)).filter(([, value]) => value !== undefined);
  yield `{\n${fields.map(([name, value]) => `  "${name}": ${toJson(value)},\n`).join('')}  "points": [`;
  let separator = '';
  for await (const point of sweepPoints(database, sweep, summary.baseline, view)) {
    yield `${separator}\n    ${toJson(point)}`;
    separator = ',';
  }
  yield '\n  ]\n}\n';
}
