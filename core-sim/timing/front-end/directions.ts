// Two-bit saturating counters that say whether a branch will be taken. They count doubt, so 0 is strongly taken.
// An outcome is 1 for taken and 0 for not taken.
import type { Machine } from '../../machine/parameters.ts';

/** By a counter and an outcome. */
const TRAINED = Uint8Array.of(1, 0, 2, 0, 3, 1, 3, 2);

export const saysTaken = (counter: number): number => 1 - (counter >> 1);
export const trained = (counter: number, taken: number): number => TRAINED[2 * counter + taken];

/** Chooses a branch's counter. */
export class CounterIndex {
  private readonly indexMask: number;
  private readonly historyMask: number;

  constructor({ branchPredictor, bhtEntries }: Pick<Machine, 'branchPredictor' | 'bhtEntries'>) {
    this.indexMask = bhtEntries - 1;
    this.historyMask = branchPredictor === 'gshare' ? this.indexMask : 0;
  }

  /** The history after one more outcome. It is always 0 in a bimodal predictor. */
  extend(history: number, taken: number): number {
    return ((history << 1) | taken) & this.historyMask;
  }

  of(pc: number, history: number): number {
    return ((pc >> 2) ^ history) & this.indexMask;
  }
}
