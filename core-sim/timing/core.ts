import type { Ledger } from './ledger.ts';
import type { Oracle } from './oracle.ts';
import type { Snapshot } from './state.ts';
import type { Step } from './steps/step.ts';

/** The timing of one machine. What a step adds to the ledger depends only on the captured state and the oracle's answers. */
export interface Core {
  readonly ledger: Ledger;
  readonly oracle: Oracle;
  run(step: Step): void;
  capture(): Snapshot;
  restore(snapshot: Snapshot): void;
}
