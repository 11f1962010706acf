// Whether a workload can run on a machine: a mistake if it can on none of the sweep's, a skipped point if on some.
import { InputError, orMistake } from '../../core-sim/input-error.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import { resolveMachine } from '../../core-sim/machine/resolve.ts';
import { checkWorkload, whyCannotRun } from '../../core-sim/prepare.ts';
import type { Workload } from '../../core-sim/workload.ts';
import { resolvePath } from '../files/file-source.ts';
import { loadPresets } from '../machines/load-machine.ts';
import type { SweepFile } from '../sweep-file/sweep-file.ts';
import type { Mistakes } from '../yaml/mistakes.ts';
import type { ExpandedBenchmark, Variant } from './benchmarks.ts';

/** What a user's source needs of the ISA shows only when it is assembled or compiled for it. */
export function workloadOrReason(
  { workloadFor }: Variant,
  machine: Machine,
): { workload: Workload } | { skipReason: string } {
  const outcome = orMistake(() => {
    const workload = workloadFor(machine);
    const skipReason = whyCannotRun(workload, machine);
    if (skipReason !== undefined) return { skipReason };
    if (workload.program.kind === 'assembly') checkWorkload(workload, machine);
    return { workload };
  });
  return outcome instanceof InputError ? { skipReason: outcome.message.split('\n')[0] } : outcome;
}

/** One of several variants may need more than any design has, as a built-in one may. It is sound if a preset takes it. */
function* machinesToTry(variant: Variant, hasSiblings: boolean, machines: readonly Machine[]): Generator<Machine> {
  yield* machines;
  if (!hasSiblings) return;
  const workload = orMistake(() => variant.workloadFor(machines[0]));
  if (workload instanceof InputError || workload.program.kind === 'assembly') {
    yield* loadPresets().map(({ layers }) => resolveMachine(...layers));
  }
}

/** Throws what is wrong with a variant, unless some machine takes it as it is. */
function checkVariant({ workloadFor }: Variant, machines: Iterable<Machine>, sweepPath: string): void {
  const found: InputError[] = [];
  for (const machine of machines) {
    const runs = orMistake(() => {
      const workload = workloadFor(machine);
      if (whyCannotRun(workload, machine) !== undefined) return false;
      checkWorkload(workload, machine);
      return true;
    });
    if (runs === true) return;
    if (runs) found.push(runs);
  }
  // The machine with the fewest complaints has the real ones, and the fewest about extensions that it lacks.
  const [fewest] = found.sort((a, b) => a.diagnostics.length - b.diagnostics.length);
  if (!fewest) return;
  throw new InputError(
    fewest.diagnostics.map((each) => ({ ...each, file: each.file && resolvePath(each.file, sweepPath) })),
  );
}

export function checkBenchmark(
  { variants }: ExpandedBenchmark,
  machines: readonly Machine[],
  sweep: SweepFile,
  mistakes: Mistakes,
): void {
  const used = variants.filter(({ name, wanted }) => wanted !== 'no' || name === sweep.baseline?.variant);
  mistakes.attemptEach(used, (variant) =>
    checkVariant(variant, machinesToTry(variant, used.length > 1, machines), sweep.path),
  );
}
