import { execute, type Execution } from './execute/execute.ts';
import { ProgramFault } from './execute/program-fault.ts';
import { InputError } from './input-error.ts';
import type { Machine } from './machine/parameters.ts';
import { executionKey } from './machine/resolve.ts';
import { hartOptionsOf, prepare, type PreparedWorkload } from './prepare.ts';
import type { Fault, Outcome } from './result.ts';
import type { Timing } from './timing/batch-timer.ts';
import type { CoreObserver } from './timing/observer.ts';
import { MachinesDiverge, SharedTimer } from './timing/shared-timer.ts';
import { DEFAULT_MAX_INSTRUCTIONS, type Workload } from './workload.ts';

export interface SimulationOptions {
  /** Whether hot code is translated and timing is remembered; on unless set. It changes no result. */
  readonly accelerate?: boolean;
  /** Called often while the program runs. */
  readonly onProgress?: () => void;
}

const failed = (fault: Fault): Outcome => ({ status: 'failed', fault });

function outcomeOf({ exitCode, stdout, stderr }: Execution, timing: Timing, verified: boolean): Outcome {
  const { cycles, instructions, stalls, mix, units, counters } = timing;
  const answer = { exitCode, stdout, stderr, ...(verified && { verified }) };
  return { status: 'done', result: { cycles, instructions, ...answer, stalls, mix, units, counters } };
}

function run(
  prepared: PreparedWorkload,
  machines: readonly Machine[],
  settings: SimulationOptions,
  usesVectors = false,
  observer?: CoreObserver,
): Outcome[] {
  const { workload, program, measuredEntry, check } = prepared;
  const { accelerate = true, onProgress } = settings;
  const timer = new SharedTimer(
    machines,
    { measuredEntry, accelerate: accelerate && !observer, observer },
    usesVectors,
  );
  const options = {
    ...hartOptionsOf(machines[0]),
    maxInstructions: workload.maxInstructions ?? DEFAULT_MAX_INSTRUCTIONS,
    blockStarts: measuredEntry === undefined ? [] : [measuredEntry],
    accelerate,
    onProgress,
  };
  try {
    const execution = execute(program, options, timer);
    const wrong = check?.(execution);
    execution.release();
    if (wrong)
      return machines.map(() => failed({ kind: 'wrong-answer', message: `${program.name}: wrong answer: ${wrong}` }));
    return timer.finish().map((timing) => {
      if (timing.instructions > 0) return outcomeOf(execution, timing, check !== undefined);
      const message = `${program.name}: ${workload.measure} was never called; a compiler may have inlined it`;
      return failed({ kind: 'bad-program', message });
    });
  } catch (error) {
    if (error instanceof ProgramFault) return machines.map(() => failed(error.fault));
    if (!(error instanceof MachinesDiverge)) throw error;
    if (error.on === 'vectors') return run(prepared, machines, settings, true);
    return machines.flatMap((machine) => run(prepared, [machine], settings));
  }
}

/** Times every operation by the core's rules while `observer` watches. The outcome is that of an unwatched run. */
export function simulateObserved(prepared: PreparedWorkload, machine: Machine, observer: CoreObserver): Outcome {
  return run(prepared, [machine], {}, true, observer)[0];
}

/** Executes a workload once, and times it on each machine. The machines must have the same executionKey. */
export function simulateBatch(
  workload: Workload,
  machines: readonly Machine[],
  options: SimulationOptions = {},
): Outcome[] {
  if (new Set(machines.map(executionKey)).size !== 1) throw new Error('a batch needs machines with one execution key');
  try {
    return run(prepare(workload, machines[0]), machines, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ file, line }] = error.diagnostics;
    return machines.map(() =>
      failed({ kind: 'bad-program', message: error.message, ...(file !== undefined && { file, line }) }),
    );
  }
}
