import type { Machine } from '../../machine/parameters.ts';

const WEAKLY_TAKEN = 2;
const STRONGLY_TAKEN = 3;

/** Two-bit saturating counters that say whether a branch will be taken. They start at strongly taken. */
export class DirectionTable {
  private readonly counters: Uint8Array;
  private readonly indexMask: number;
  private readonly historyMask: number;
  private history = 0;

  constructor({ branchPredictor, bhtEntries }: Pick<Machine, 'branchPredictor' | 'bhtEntries'>) {
    this.counters = new Uint8Array(bhtEntries).fill(STRONGLY_TAKEN);
    this.indexMask = bhtEntries - 1;
    this.historyMask = branchPredictor === 'gshare' ? this.indexMask : 0;
  }

  predictsTaken(pc: number): boolean {
    return this.counters[this.indexOf(pc)] >= WEAKLY_TAKEN;
  }

  /** Says whether anything changed. */
  train(pc: number, taken: boolean): boolean {
    const { counters, history } = this;
    const index = this.indexOf(pc);
    const counter = counters[index];
    counters[index] = taken ? Math.min(counter + 1, STRONGLY_TAKEN) : Math.max(counter - 1, 0);
    this.history = ((history << 1) | Number(taken)) & this.historyMask;
    return counters[index] !== counter || this.history !== history;
  }

  private indexOf(pc: number): number {
    return ((pc >>> 2) ^ this.history) & this.indexMask;
  }
}
