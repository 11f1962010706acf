import type { Core } from './core.ts';
import type { Ledger } from './ledger.ts';
import type { StepList } from './steps/step-reader.ts';

/** Takes a core through steps. */
export interface Runner {
  run(list: StepList): void;
  /** The core's ledger, brought up to date. */
  settle(): Ledger;
}

/** Applies the timing rules to every operation of every step. */
export function plainRunner(core: Core): Runner {
  return {
    run({ steps, repeats, length }) {
      for (let index = 0; index < length; index++) {
        for (let left = repeats[index]; left > 0; left--) core.run(steps[index]);
      }
    },
    settle: () => core.ledger,
  };
}
