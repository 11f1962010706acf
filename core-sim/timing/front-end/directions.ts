import type { Machine } from '../../machine/parameters.ts';

const WEAKLY_TAKEN = 2;
const STRONGLY_TAKEN = 3;

/** Two-bit saturating counters that say whether a branch will be taken. They start at strongly taken. */
export class DirectionTable {
  private readonly counters: Uint8Array;
  private readonly indexMask: number;
  private readonly historyMask: number;

  constructor({ branchPredictor, bhtEntries }: Pick<Machine, 'branchPredictor' | 'bhtEntries'>) {
    this.counters = new Uint8Array(bhtEntries).fill(STRONGLY_TAKEN);
    this.indexMask = bhtEntries - 1;
    this.historyMask = branchPredictor === 'gshare' ? this.indexMask : 0;
  }

  /** The history after one more outcome. It is always 0 in a bimodal predictor. */
  extend(history: number, taken: boolean): number {
    return ((history << 1) | (taken ? 1 : 0)) & this.historyMask;
  }

  predictsTaken(pc: number, history: number): boolean {
    return this.counters[((pc >> 2) ^ history) & this.indexMask] >= WEAKLY_TAKEN;
  }

  /** Says whether the counter changed. */
  train(pc: number, history: number, taken: boolean): boolean {
    const index = ((pc >> 2) ^ history) & this.indexMask;
    if (this.counters[index] === (taken ? STRONGLY_TAKEN : 0)) return false;
    this.counters[index] += taken ? 1 : -1;
    return true;
  }
}
