import { InputError } from '../../core-sim/input-error.ts';
import { loadPlan } from '../../orchestrator/plan/load-plan.ts';
import type { Plan } from '../../orchestrator/plan/plan.ts';
import { formatSettings } from '../../orchestrator/terminal/format.ts';
import type { Files } from './folder.ts';
import { memoryFiles } from './memory-files.ts';

/** The plan of a sweep file named s.yaml, which lies beside `files`. */
export function planOf(text: string, files: Files = {}): Promise<Plan> {
  return loadPlan('s.yaml', memoryFiles({ ...files, 's.yaml': text }));
}

/** The lines of the error that a sweep file gets. */
export async function mistakesOf(text: string, files?: Files): Promise<string[]> {
  try {
    await planOf(text, files);
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.message.split('\n');
    throw error;
  }
}

/** Each design as "vlen=128 lanes=2". */
export function designsOf(plan: Plan): string[] {
  return Array.from(plan.designs(), ({ parameters }) => formatSettings(parameters));
}

/** Each design's points as "gemm.scalar gemm.rvv", with brackets round those that are skipped. */
export function pointsOf(plan: Plan): string[] {
  return Array.from(plan.designs(), ({ points }) =>
    points
      .map(({ benchmark, variant, workload }) => {
        const name = `${plan.benchmarks[benchmark].kernel}.${variant}`;
        return workload ? name : `(${name})`;
      })
      .join(' '),
  );
}
