// Whether a workload can run on a machine: a mistake if it can on none of the sweep's, a skipped point if on some.
import { InputError } from '../../core-sim/input-error.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import { resolveMachine } from '../../core-sim/machine/resolve.ts';
import { checkWorkload, whyCannotRun } from '../../core-sim/prepare.ts';
import type { Workload } from '../../core-sim/workload.ts';
import { resolvePath } from '../files/file-source.ts';
import { loadPresets } from '../machines/load-machine.ts';
import type { SweepFile } from '../sweep-file/sweep-file.ts';
import type { Mistakes } from '../yaml/mistakes.ts';
import type { ExpandedBenchmark, Variant } from './benchmarks.ts';

function findMistake(workload: Workload, machine: Machine): InputError | undefined {
  try {
    checkWorkload(workload, machine);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** What a user's assembly needs of the ISA shows only when it is assembled for it. */
export function skipReasonOf(workload: Workload, machine: Machine): string | undefined {
  const reason = whyCannotRun(workload, machine);
  if (reason !== undefined || workload.program.kind !== 'assembly') return reason;
  return findMistake(workload, machine)?.message.split('\n')[0];
}

/** One of several variants may need more than any design has, as a built-in one may. It is sound if a preset takes it. */
function* machinesToTry(variant: Variant, hasSiblings: boolean, machines: readonly Machine[]): Generator<Machine> {
  yield* machines;
  if (!hasSiblings || variant.workloadFor(machines[0].isa).program.kind !== 'assembly') return;
  yield* loadPresets().map(({ layers }) => resolveMachine(...layers));
}

/** Throws what is wrong with a variant, unless some machine takes it as it is. */
function checkVariant({ workloadFor }: Variant, machines: Iterable<Machine>, sweepPath: string): void {
  const found: InputError[] = [];
  for (const machine of machines) {
    const workload = workloadFor(machine.isa);
    if (whyCannotRun(workload, machine) !== undefined) continue;
    const mistake = findMistake(workload, machine);
    if (!mistake) return;
    found.push(mistake);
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
