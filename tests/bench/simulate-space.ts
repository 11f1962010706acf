import { energyOf } from '../../core-sim/cost/energy.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import { executionKey, simulationKey } from '../../core-sim/machine/resolve.ts';
import type { SimulationResult } from '../../core-sim/result.ts';
import { simulateBatch } from '../../core-sim/simulate.ts';
import type { Workload } from '../../core-sim/workload.ts';
import { costsOf } from '../../orchestrator/costs/sweep-costs.ts';
import { geometricMean, type Measures, measuresFrom } from '../../orchestrator/front/measures.ts';
import { type Plan, weightOf } from '../../orchestrator/plan/plan.ts';
import type { Candidate } from '../../orchestrator/search/search-space.ts';

const MACHINES_PER_BATCH = 64;

/** By simulationKey. The machines share one execution. */
function simulateAll(workload: Workload, all: readonly Machine[]): Map<string, SimulationResult> {
  const machines = [...new Map(all.map((machine) => [simulationKey(machine), machine])).values()];
  const results = new Map<string, SimulationResult>();
  while (machines.length > 0) {
    const batch = machines.splice(0, MACHINES_PER_BATCH);
    for (const [at, outcome] of simulateBatch(workload, batch).entries()) {
      if (outcome.status === 'failed') throw new Error(outcome.fault.message);
      results.set(simulationKey(batch[at]), outcome.result);
    }
  }
  return results;
}

/** Each design's measures by its key, with no speedups. Every design must run one variant of every benchmark. */
export function simulateSpace(plan: Plan, designs: readonly Candidate[]): Map<string, Measures> {
  const weights = plan.benchmarks.map(weightOf);
  const executions = designs.map(({ machine }) => executionKey(machine));
  const measures = new Map<string, Measures>();
  for (const execution of new Set(executions)) {
    const group = designs.filter((_, at) => executions[at] === execution);
    const machines = group.map(({ machine }) => machine);
    const results = group[0].points.map(({ workload }) => simulateAll(workload!, machines));
    for (const { key, machine, area } of group) {
      const runs = results.map((each) => each.get(simulationKey(machine))!);
      const cycles = geometricMean(
        runs.map((run) => run.cycles),
        weights,
      );
      const energy = geometricMean(
        runs.map((run) => energyOf(run, machine, area, costsOf(plan)).total),
        weights,
      );
      measures.set(key, measuresFrom({ cycles, area, energy }, machine, NaN));
    }
  }
  return measures;
}
