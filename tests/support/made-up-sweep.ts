// Sweeps whose outcomes a test dictates, stored through the same path as simulated ones.
import type { Machine } from '../../core-sim/machine/parameters.ts';
import { resolveMachine } from '../../core-sim/machine/resolve.ts';
import type { Settings, SettingValue } from '../../core-sim/setting.ts';
import type { KernelProgram, Workload } from '../../core-sim/workload.ts';
import type { Plan, PlannedDesign } from '../../orchestrator/plan/plan.ts';
import { submitSweep } from '../../orchestrator/run/submit-sweep.ts';
import { loadSweep, type Sweep } from '../../orchestrator/run/sweep.ts';
import { digestData } from '../../prisma/digest.ts';
import type { Database } from '../../prisma/open-store.ts';
import { claimBatch } from '../../prisma/store/claim-batch.ts';
import { cutBatches } from '../../prisma/store/cut-batches.ts';
import { finishBatch, type PointOutcome } from '../../prisma/store/finish-batch.ts';
import { workloadReader } from '../../prisma/store/workloads.ts';
import { batchPolicy } from '../../workers/batch-policy.ts';
import type { Fingerprints } from '../../workers/fingerprints.ts';
import { simulateClaimed } from '../../workers/simulate-claimed.ts';
import { machinesOf, type Simulator } from '../../workers/simulator.ts';

export interface MadeUpPlan {
  readonly name?: string;
  readonly axes?: Readonly<Record<string, readonly SettingValue[]>>;
  /** Variants by kernel. */
  readonly kernels?: Readonly<Record<string, readonly string[]>>;
  readonly weights?: Readonly<Record<string, number>>;
  readonly baseline?: Partial<Plan['baseline']>;
  readonly where?: (parameters: Settings) => boolean;
  readonly whySkipped?: (machine: Machine, program: KernelProgram) => string | undefined;
}

/** A point's cycles, or its whole outcome. */
export type Oracle = (machine: Machine, program: KernelProgram) => number | PointOutcome;

export const fingerprints: Fingerprints = { simulator: digestData('simulator'), kernels: {}, workload: digestData };

function* product([axis, ...others]: Plan['axes']): Generator<Settings> {
  if (!axis) return yield {};
  for (const value of axis.values) for (const rest of product(others)) yield { [axis.name]: value, ...rest };
}

export function madeUpPlan(options: MadeUpPlan = {}): Plan {
  const { name = 'made-up', kernels = { copy: ['scalar'] }, where = () => true, whySkipped } = options;
  const axes = Object.entries(options.axes ?? {}).map(([axis, values]) => ({ name: axis, values }));
  const benchmarks = Object.entries(kernels).map(([kernel, variants]) => ({
    kernel,
    with: {},
    variants,
    weight: options.weights?.[kernel],
  }));
  const runs = benchmarks.flatMap(({ kernel, variants }, benchmark) =>
    variants.map((variant) => {
      const workload = { program: { kind: 'kernel', kernel, variant, with: {} } } as const satisfies Workload;
      return { benchmark, variant, workload };
    }),
  );
  function* designs(): Generator<PlannedDesign> {
    for (const parameters of product(axes)) {
      if (!where(parameters)) continue;
      const machine = resolveMachine(parameters);
      const points = runs.map(({ workload, ...point }) => {
        const skipReason = whySkipped?.(machine, workload.program);
        return skipReason === undefined ? { ...point, workload } : { ...point, skipReason };
      });
      yield { parameters, base: 0, machine, points };
    }
  }
  const evidence = { kind: 'illustrative', summary: 'Made up for a test.' } as const;
  const bases = [{ name: 'generic', evidence, machine: resolveMachine(), layers: [] }];
  const [first] = product(axes);
  const baseline = { ...options.baseline, parameters: { ...first, ...options.baseline?.parameters } };
  return { name, source: '', axes, fixed: {}, bases, benchmarks, baseline, designs };
}

export function doneIn(cycles: number, stdout = ''): PointOutcome {
  const counts = { stalls: { issue: cycles }, mix: { alu: 1 }, units: {}, counters: {} };
  return { status: 'done', result: { cycles, instructions: 1, exitCode: 0, stdout, stderr: '', ...counts } };
}

export function faultWith(message: string): PointOutcome {
  return { status: 'failed', fault: { kind: 'trap', message } };
}

export function madeUpSimulator(oracle: Oracle): Simulator {
  return {
    threads: 2,
    async simulate(task) {
      const answers = machinesOf(task).map((machine) => oracle(machine, task.workload.program as KernelProgram));
      return {
        outcomes: answers.map((answer) => (typeof answer === 'number' ? doneIn(answer) : answer)),
        milliseconds: 1,
      };
    },
  };
}

/** Submits a plan and handles its batches in this process, with no queue. */
export async function runMadeUp(database: Database, plan: Plan, oracle: Oracle, options = {}): Promise<Sweep> {
  const sweep = await submitSweep(database, plan, { fingerprints, ...options });
  const context = {
    readWorkload: workloadReader(database),
    simulator: madeUpSimulator(oracle),
    bases: sweep.definition.bases,
  };
  for (;;) {
    const ids = await cutBatches(database, sweep.id, batchPolicy(1));
    if (ids.length === 0) return loadSweep(database, sweep.id);
    for (const id of ids) {
      const batch = (await claimBatch(database, id, 'made-up'))!;
      await finishBatch(database, batch, await simulateClaimed(context, batch));
    }
  }
}
