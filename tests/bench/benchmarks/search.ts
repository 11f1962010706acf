// How much of the true front a search finds with a twentieth of the designs. Each space is simulated whole, and the
// searches then look their results up. Nothing is timed, so the figures are the same on any machine.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { hypervolumeShare } from '../../../orchestrator/front/hypervolume.ts';
import { logarithmOf, type Measures, vectorOf } from '../../../orchestrator/front/measures.ts';
import { covers, paretoFront, type Vector } from '../../../orchestrator/front/pareto.ts';
import { packageRoot } from '../../../orchestrator/package-root.ts';
import { loadPlan } from '../../../orchestrator/plan/load-plan.ts';
import { searchMethods } from '../../../orchestrator/search/search-plan.ts';
import { replaySearch, spaceOf } from '../../support/replay-search.ts';
import type { Figure } from '../benchmark.ts';
import { simulateSpace } from '../simulate-space.ts';

const SPACES = path.join(packageRoot, 'tests/bench/spaces');
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const BUDGET_SHARE = 0.05;

function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

async function measureSpace(file: string): Promise<Figure[]> {
  const plan = await loadPlan(path.join(SPACES, file));
  const whole = spaceOf(plan);
  const designs = [...whole.everywhere()].flatMap((position) => whole.at(position) ?? []);
  const results = simulateSpace(plan, designs);
  const placeOf = (measures: Measures): Vector => vectorOf(measures, plan.search!.objectives).map(logarithmOf);
  const front = paretoFront([...results.values()].map(placeOf), (vector) => vector);
  const budget = Math.floor(BUDGET_SHARE * designs.length);

  const searched = searchMethods.flatMap((method): Figure[] => {
    const runs = SEEDS.map((seed) =>
      replaySearch(plan, spaceOf(plan, { method, seed, budget }), ({ key }) => results.get(key)!).map(({ measures }) =>
        placeOf(measures),
      ),
    );
    const shares = runs.map((found) => 100 * hypervolumeShare(found, front));
    const reached = runs.map((found) => front.filter((member) => found.some((each) => covers(each, member))).length);
    const name = `${plan.name}: ${method}`;
    return [
      { name: `${name}, hypervolume`, value: median(shares), unit: '%', ...(method === 'guided' && { atLeast: 99 }) },
      { name: `${name}, hypervolume of the worst seed`, value: Math.min(...shares), unit: '%' },
      { name: `${name}, front found`, value: median(reached), unit: 'designs' },
    ];
  });
  return [
    { name: `${plan.name}: space`, value: designs.length, unit: 'designs', atLeast: 10_000 },
    { name: `${plan.name}: true front`, value: front.length, unit: 'designs' },
    ...searched,
  ];
}

export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const file of readdirSync(SPACES)) figures.push(...(await measureSpace(file)));
  return figures;
}
