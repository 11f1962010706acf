// The part of planning that a search has instead of a walk through the grid.
import { Random } from '../../core-sim/kernels/random.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import { executionKey } from '../../core-sim/machine/resolve.ts';
import { spellAmount } from '../front/constraints.ts';
import type { ExpandedBenchmark } from '../plan/benchmarks.ts';
import type { DesignSpace } from '../plan/design-space.ts';
import type { PointLists } from '../plan/plan.ts';
import type { PointTable } from '../plan/point-table.ts';
import type { SweepFile, WrittenSearch } from '../sweep-file/sweep-file.ts';
import { mistakeAt } from '../yaml/mistakes.ts';
import { drawDesigns, SMALL_SPACE, smallDesigns } from './draw.ts';
import type { SearchPlan } from './search-plan.ts';
import { type Candidate, needsSimulation, SearchSpace } from './search-space.ts';

interface Parts {
  readonly space: DesignSpace;
  readonly benchmarks: readonly ExpandedBenchmark[];
  readonly table: PointTable;
  /** One for each executionKey. */
  readonly machines: readonly Machine[];
}

export interface PlannedSearch {
  readonly search: SearchPlan;
  readonly pointLists: PointLists;
  /** They stand for the grid where a baseline is looked for. */
  readonly examples: readonly Candidate[];
}

const EXAMPLES = 64;

/** Some designs of the space, small ones first, whatever the seed. Throws a located InputError if none is allowed. */
function exampleDesigns(space: SearchSpace, { where }: SweepFile, { place }: WrittenSearch): Candidate[] {
  const small = smallDesigns(space);
  const allowed = drawDesigns(space, new Set(), EXAMPLES, new Random(0));
  if (allowed.length > 0) return [...small, ...allowed];

  const none = space.size <= SMALL_SPACE ? 'no design' : 'no design was found that';
  if (small.length === 0) {
    throw mistakeAt(where.place, `${none} can be built, passes where and exclude, and runs a kernel`);
  }
  const constraints = space.constraints.filter((constraint) => !needsSimulation(constraint));
  const limitsArea = constraints.some(({ measures }) => measures.length > 0);
  const smallest = limitsArea ? `; the smallest found has an area of ${spellAmount(small[0].area)} kGE` : '';
  throw mistakeAt(place, `${none} meets ${constraints.map(({ text }) => `"${text}"`).join(' and ')}${smallest}`);
}

export function planSearch(sweep: SweepFile, written: WrittenSearch, parts: Parts): PlannedSearch {
  const { space, benchmarks, table, machines } = parts;
  const pointLists = new Map(machines.map((machine) => [executionKey(machine), table.pointsIfBuilt(machine)]));
  const search = {
    ...written.value,
    where: sweep.where.value,
    exclude: sweep.exclude,
    dimensions: sweep.grid.value,
    firstValues: space.firstValues,
    machineSpellings: [...sweep.machineSpellings],
    offGrid: space.included.length + (sweep.baseline ? 1 : 0),
    pointsPerDesign: [...pointLists.values()].reduce((most, { length }) => Math.max(most, length), 0),
  };
  const plan = { axes: space.axes, bases: space.bases, benchmarks, costs: sweep.costs, search };
  return { search, pointLists, examples: exampleDesigns(new SearchSpace(plan, pointLists), sweep, written) };
}
