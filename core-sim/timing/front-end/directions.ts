// Two-bit saturating counters that say whether a branch will be taken. They count doubt, so 0 is strongly taken.
import type { Machine } from '../../machine/parameters.ts';

const WEAKLY_NOT_TAKEN = 2;
const STRONGLY_NOT_TAKEN = 3;

export const saysTaken = (counter: number): boolean => counter < WEAKLY_NOT_TAKEN;

export function trained(counter: number, taken: boolean): number {
  return taken ? Math.max(counter - 1, 0) : Math.min(counter + 1, STRONGLY_NOT_TAKEN);
}

/** Chooses a branch's counter. */
export class CounterIndex {
  private readonly indexMask: number;
  private readonly historyMask: number;

  constructor({ branchPredictor, bhtEntries }: Pick<Machine, 'branchPredictor' | 'bhtEntries'>) {
    this.indexMask = bhtEntries - 1;
    this.historyMask = branchPredictor === 'gshare' ? this.indexMask : 0;
  }

  /** The history after one more outcome. It is always 0 in a bimodal predictor. */
  extend(history: number, taken: boolean): number {
    return ((history << 1) | (taken ? 1 : 0)) & this.historyMask;
  }

  of(pc: number, history: number): number {
    return ((pc >> 2) ^ history) & this.indexMask;
  }
}
