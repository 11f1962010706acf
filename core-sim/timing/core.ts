import type { Ledger } from './ledger.ts';
import type { Snapshot } from './state.ts';
import type { Step } from './steps/step.ts';

/** The timing of one machine. What a step adds to the ledger depends on the step and the captured state alone. */
export interface Core {
  readonly ledger: Ledger;
  run(step: Step): void;
  capture(): Snapshot;
  restore(snapshot: Snapshot): void;
}
