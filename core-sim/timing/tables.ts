/** Maps signed 32-bit keys to signed 32-bit values, which start at 0. */
export interface Table {
  get(key: number): number;
  set(key: number, value: number): void;
}

/** Holds the tables of one core, by number. */
export interface TableStore {
  get(table: number, key: number): number;
  set(table: number, key: number, value: number): void;
}

export type Chore = () => void;

class OwnStore implements TableStore {
  private readonly tables: Map<number, number>[] = [];

  get(table: number, key: number): number {
    return this.tables[table]?.get(key) ?? 0;
  }

  set(table: number, key: number, value: number): void {
    (this.tables[table] ??= new Map()).set(key, value);
  }
}

/**
 * What a core remembers that is too large to capture with its state. The memo notes which cells a step reads and
 * writes, so a part should read no more than it needs, and keep apart what changes often and what seldom does.
 */
export class Tables {
  store: TableStore = new OwnStore();
  /** Set when a step has done a chore itself, and so cannot be repeated from its reads and writes. */
  didChore = false;
  private count = 0;
  private chore: Chore | undefined = undefined;

  add(): Table {
    const table = this.count++;
    return { get: (key) => this.store.get(table, key), set: (key, value) => this.store.set(table, key, value) };
  }

  get hasChore(): boolean {
    return this.chore !== undefined;
  }

  /**
   * Leaves work for after the step, where what it reads does not count as read by the step. That suits work that hardly
   * ever repeats, such as drawing a random number. Until it is done, the part must act as if it had been.
   */
  putOff(chore: Chore): void {
    this.catchUp();
    this.chore = chore;
  }

  catchUp(): void {
    const chore = this.takeChore();
    this.didChore ||= chore !== undefined;
    chore?.();
  }

  takeChore(): Chore | undefined {
    const { chore } = this;
    this.chore = undefined;
    return chore;
  }
}
