// A search with no store or queue, whose results a test or a table gives.
import type { Measures } from '../../orchestrator/front/measures.ts';
import type { Plan } from '../../orchestrator/plan/plan.ts';
import type { Observation } from '../../orchestrator/search/guided.ts';
import { nextDesigns } from '../../orchestrator/search/next-designs.ts';
import type { SearchSettings } from '../../orchestrator/search/search-plan.ts';
import { type Candidate, SearchSpace } from '../../orchestrator/search/search-space.ts';

export function spaceOf(plan: Plan, changes: Partial<SearchSettings> = {}): SearchSpace {
  return new SearchSpace({ ...plan, search: { ...plan.search!, ...changes } }, plan.pointLists!);
}

/** Every design that the search chooses, after the baseline, which must be on the grid. */
export function replaySearch(
  plan: Plan,
  space: SearchSpace,
  measure: (design: Candidate) => Measures,
): (Candidate & Observation)[] {
  const observed: (Candidate & Observation)[] = [];
  let round = [space.at(space.positionOf(plan.baseline.parameters))!];
  while (round.length > 0) {
    observed.push(...round.map((design) => ({ ...design, measures: measure(design) })));
    round = nextDesigns(space, { designs: observed.map(({ coordinates }) => coordinates), observed });
  }
  return observed;
}
