import type { Ledger } from './ledger.ts';
import type { Snapshot } from './state.ts';
import type { Step } from './steps/step.ts';
import type { Tables } from './tables.ts';

/** The timing of one machine. What a step adds to the ledger depends only on the captured state and the tables. */
export interface Core {
  readonly ledger: Ledger;
  readonly tables: Tables;
  run(step: Step): void;
  capture(): Snapshot;
  restore(snapshot: Snapshot): void;
}
