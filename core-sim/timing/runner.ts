import type { Core } from './core.ts';
import type { StepList } from './steps/step-list.ts';

/** Takes cores through steps. */
export interface Runner {
  run(list: StepList): void;
  /** Brings the cores' ledgers up to date. */
  settle(): void;
}

/** Applies the timing rules to every operation of every step, from the list's entry at `first`. */
export function runPlainly(core: Core, { steps, ids, repeats, length }: StepList, first = 0): void {
  for (let index = first; index < length; index++) {
    for (let left = repeats[index]; left > 0; left--) core.run(steps[ids[index]]);
  }
}

export function plainRunner(core: Core): Runner {
  return { run: (list) => runPlainly(core, list), settle: () => undefined };
}
