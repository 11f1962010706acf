// The measures of every design that a view compares. A design runs its fastest variant on each scored benchmark.
import { areaOf } from '../../core-sim/cost/area.ts';
import { energyOf } from '../../core-sim/cost/energy.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import type { Database } from '../../prisma/open-store.ts';
import { type FastestRuns, readCountedRuns, readFastestRuns } from '../../prisma/store/read-fastest.ts';
import { type Scope, scoringOf } from '../analysis/scope.ts';
import { costsOf } from '../costs/sweep-costs.ts';
import type { SweepDefinition } from '../run/sweep.ts';
import type { Judged } from './constraints.ts';
import { geometricMean, type MeasureName, type Measures, measuresFrom, needsEnergy } from './measures.ts';

/** A page takes a moment to work through, and a server answers other requests between pages. */
const POINTS_PER_PAGE = 4000;
const RESULTS_PER_PAGE = 2000;

/** Only for looking values up. Copying the base's parameters would take longer than working out the area. */
function machineView({ bases }: SweepDefinition, { base, overrides }: FastestRuns): Machine {
  return Object.assign(Object.create(bases[base].machine) as Machine, overrides);
}

export class MeasuredDesign implements Judged {
  readonly runs: FastestRuns;
  /** Energy and power are NaN unless they were asked for, since they take every result's counters. */
  readonly measures: Measures;
  private readonly definition: SweepDefinition;

  constructor(definition: SweepDefinition, runs: FastestRuns, measures: Measures) {
    this.definition = definition;
    this.runs = runs;
    this.measures = measures;
  }

  get base(): number {
    return this.runs.base;
  }

  get coordinates(): readonly number[] {
    return this.runs.coordinates;
  }

  get machine(): Machine {
    return machineView(this.definition, this.runs);
  }
}

/** `amounts` has one for each scored benchmark. */
function meanOver({ scored, selection: { weights } }: Scope, amounts: readonly number[]): number {
  return geometricMean(
    amounts,
    scored.map((benchmark) => weights[benchmark]),
  );
}

function baselineCyclesOf(scope: Scope): number {
  const cycles = scope.scored.map((benchmark) => scope.baseline.points[benchmark].cycles!);
  return meanOver(scope, cycles);
}

/** The same designs, with their energy and power. */
export async function withEnergy(
  database: Database,
  scope: Scope,
  designs: readonly MeasuredDesign[],
): Promise<MeasuredDesign[]> {
  if (designs.length === 0) return [];
  const { id, definition } = scope.sweep;
  const [costs, baselineCycles] = [costsOf(definition), baselineCyclesOf(scope)];
  const pageSize = Math.ceil(RESULTS_PER_PAGE / scope.scored.length);
  const priced: MeasuredDesign[] = [];
  for (let first = 0; first < designs.length; first += pageSize) {
    const page = designs.slice(first, first + pageSize);
    const results = await readCountedRuns(
      database,
      id,
      page.flatMap(({ runs }) => runs.points),
    );
    for (const { runs, machine, measures } of page) {
      const energies = runs.points.map((point) => energyOf(results.get(point)!, machine, measures.area, costs).total);
      const energy = meanOver(scope, energies);
      priced.push(new MeasuredDesign(definition, runs, measuresFrom({ ...measures, energy }, machine, baselineCycles)));
    }
  }
  return priced;
}

/** In the order of their indexes. `wanted` are the measures that the caller needs. */
export async function measureDesigns(
  database: Database,
  scope: Scope,
  wanted: readonly MeasureName[],
): Promise<MeasuredDesign[]> {
  if (scope.scored.length === 0) return [];
  const { definition, designCount } = scope.sweep;
  const [costs, baselineCycles] = [costsOf(definition), baselineCyclesOf(scope)];
  const { selection } = scoringOf(scope);
  const pageSize = Math.ceil(POINTS_PER_PAGE / definition.benchmarks.length);
  const designs: MeasuredDesign[] = [];
  for (let first = 0; first < designCount; first += pageSize) {
    for (const runs of await readFastestRuns(database, selection, first, first + pageSize - 1)) {
      const machine = machineView(definition, runs);
      const figures = { cycles: meanOver(scope, runs.cycles), area: areaOf(machine, costs).total, energy: NaN };
      designs.push(new MeasuredDesign(definition, runs, measuresFrom(figures, machine, baselineCycles)));
    }
  }
  return needsEnergy(wanted) ? withEnergy(database, scope, designs) : designs;
}
