import type { Table, Tables } from '../tables.ts';

/** Set in every entry, beside its marks. */
const HELD = 1 << 30;
export const NO_ENTRY = 0;

const VICTIM_TAPS = 0xb400;

/**
 * A fully associative branch target buffer, keyed by the address of a word. A new entry replaces a pseudo-random one,
 * even while others are empty.
 */
export class TargetBuffer {
  private readonly tables: Tables;
  private readonly entries: Table;
  private readonly targets: Table;
  /** 1 for the entry that the next new one replaces. */
  private readonly doomed: Table;
  /** Only `replaceVictim` uses these two, so they need not be tables. */
  private readonly slots: (number | undefined)[];
  private victims = 1;

  constructor(size: number, tables: Tables) {
    this.tables = tables;
    [this.entries, this.targets, this.doomed] = [tables.add(), tables.add(), tables.add()];
    this.slots = Array.from({ length: size });
  }

  /** Its marks and more, or NO_ENTRY. */
  entryOf(word: number): number {
    const entry = this.entries.get(word);
    return entry !== NO_ENTRY && this.tables.hasChore && this.doomed.get(word) ? NO_ENTRY : entry;
  }

  targetOf(word: number): number {
    return this.targets.get(word);
  }

  /** An entry that is there keeps its target unless the branch was taken. */
  learn(word: number, marks: number, taken: boolean, successor: number): void {
    const isNew = this.entryOf(word) === NO_ENTRY;
    if (isNew) this.tables.putOff(() => this.replaceVictim(word));
    if (isNew || taken) this.targets.set(word, successor);
    this.entries.set(word, HELD | marks);
  }

  private replaceVictim(word: number): void {
    const { slots } = this;
    const wrap = slots.length - 1;
    const evicted = slots[this.victims & wrap];
    if (evicted !== undefined) {
      this.entries.set(evicted, NO_ENTRY);
      this.doomed.set(evicted, 0);
    }
    slots[this.victims & wrap] = word;
    this.victims = (this.victims >> 1) ^ (this.victims & 1 ? VICTIM_TAPS : 0);
    const next = slots[this.victims & wrap];
    if (next !== undefined) this.doomed.set(next, 1);
  }
}
