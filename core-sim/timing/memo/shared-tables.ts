// The tables of a group of cores, side by side. A cell holds the number of a column, which has a value for each core,
// so one comparison checks that cell in them all.
import type { Heap } from '../../wasm/heap.ts';
import type { TableStore } from '../tables.ts';
import { type Columns, columnsFor } from './columns.ts';
import { SPARE_CELL } from './follow.ts';
import { mix } from './list-numbers.ts';

/** A cell that has changed this often is checked at each use. Until then, a change drops whatever relied on it. */
const CHANGES_TO_BE_RESTLESS = 2;
const NOBODY = -1;

class Cell {
  readonly number: number;
  changes = 0;
  /** The transitions that take its present content for granted. */
  dependents: number[] = [];
  // The rest is about the step under way.
  isRead = false;
  /** Its column, while it has writers. */
  readonly draft: number[] = [];
  writers = 0;
  latestWriter = NOBODY;

  constructor(number: number) {
    this.number = number;
  }

  get isSteady(): boolean {
    return this.changes < CHANGES_TO_BE_RESTLESS;
  }
}

/** What a step did with the tables, as pairs of a cell and a column. */
export interface Footprint {
  /** In the order of reading, so each follows from those before it. */
  readonly reads: readonly number[];
  readonly writes: readonly number[];
  readonly writesWhatItRead: boolean;
}

export class SharedTables {
  /** By cell. */
  contents: Int32Array;
  /** Each value that is read is mixed into this. */
  readHash = 0;
  private readonly heap: Heap;
  private readonly size: number;
  private readonly drop: (transition: number) => void;
  private readonly cells: Map<number, Cell>[] = [];
  private cellCount = SPARE_CELL + 1;
  private columns: Columns;
  private dependentCount = 0;
  private readonly read: Cell[] = [];
  private readonly written: Cell[] = [];

  constructor(size: number, heap: Heap, drop: (transition: number) => void) {
    this.contents = heap.allocate(this.cellCount);
    this.heap = heap;
    this.size = size;
    this.drop = drop;
    this.columns = columnsFor(size);
  }

  get words(): number {
    return this.columns.words + this.dependentCount;
  }

  /** Members must take their turns one after another. */
  storeOf(member: number): TableStore {
    return {
      get: (table, key) => {
        const cell = this.cellAt(table, key);
        if (cell.latestWriter !== member) this.noteRead(cell);
        const value = cell.writers > 0 ? cell.draft[member] : this.valueIn(cell, member);
        this.readHash = mix(this.readHash, value);
        return value;
      },
      set: (table, key, value) => {
        const cell = this.cellAt(table, key);
        if (cell.writers === 0) this.written.push(this.fillDraft(cell));
        cell.draft[member] = value;
        if (cell.latestWriter !== member) cell.writers++;
        cell.latestWriter = member;
      },
    };
  }

  /** Ends a step that is to be remembered as `transition`. Gives undefined if it changed a steady cell. */
  commitAs(transition: number): Footprint | undefined {
    const { contents } = this;
    const reads: number[] = [];
    const writes: number[] = [];
    // A column that only some wrote keeps the values of the others.
    for (const cell of this.written) if (cell.writers < this.size || cell.isSteady) this.noteRead(cell);
    for (const cell of this.read) {
      if (!cell.isSteady) reads.push(cell.number, contents[cell.number]);
      else if (cell.dependents.at(-1) !== transition) this.addDependent(cell, transition);
    }
    const writesWhatItRead = this.written.some(
      ({ isRead, draft, number }) => isRead && this.columns.numberOf(draft) !== contents[number],
    );
    return this.commit(writes) ? { reads, writes, writesWhatItRead } : undefined;
  }

  /** Makes what was written count. Says whether all steady cells stayed as they were. */
  commit(writes?: number[]): boolean {
    let keptSteady = true;
    for (let cell = this.written.pop(); cell; cell = this.written.pop()) {
      const column = this.columns.numberOf(cell.draft);
      const changes = column !== this.contents[cell.number];
      if (changes || !cell.isRead) writes?.push(cell.number, column);
      if (changes && cell.isSteady) {
        keptSteady = false;
        cell.changes++;
        for (const transition of cell.dependents.splice(0)) this.drop(transition);
      }
      this.contents[cell.number] = column;
      cell.writers = 0;
      cell.latestWriter = NOBODY;
    }
    for (let cell = this.read.pop(); cell; cell = this.read.pop()) cell.isRead = false;
    return keptSteady;
  }

  copyTo(member: number, store: TableStore): void {
    this.cells.forEach((cells, table) => {
      for (const [key, cell] of cells) store.set(table, key, this.valueIn(cell, member));
    });
  }

  /** All transitions are gone, so only the columns in use need stay. */
  forget(): void {
    const kept = columnsFor(this.size);
    for (const cell of this.cells.flatMap((cells) => [...cells.values()])) {
      this.contents[cell.number] = kept.numberOf(this.fillDraft(cell).draft);
      cell.dependents = [];
    }
    this.columns = kept;
    this.dependentCount = 0;
  }

  private addDependent(cell: Cell, transition: number): void {
    cell.dependents.push(transition);
    this.dependentCount++;
  }

  private noteRead(cell: Cell): void {
    if (!cell.isRead) this.read.push(cell);
    cell.isRead = true;
  }

  private valueIn({ number }: Cell, member: number): number {
    return this.columns.valueIn(this.contents[number], member);
  }

  private fillDraft(cell: Cell): Cell {
    for (let member = 0; member < this.size; member++) cell.draft[member] = this.valueIn(cell, member);
    return cell;
  }

  private cellAt(table: number, key: number): Cell {
    const cells = (this.cells[table] ??= new Map());
    let cell = cells.get(key);
    if (!cell) {
      cells.set(key, (cell = new Cell(this.cellCount++)));
      this.contents = this.heap.withRoom(this.contents, this.cellCount);
    }
    return cell;
  }
}
