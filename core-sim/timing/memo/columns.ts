import { ListNumbers } from './list-numbers.ts';

/** Gives a number to each column of values, one for each core of a group. That of all zeros is 0. */
export interface Columns {
  /** The memory that it holds. */
  readonly words: number;
  numberOf(values: readonly number[]): number;
  valueIn(column: number, member: number): number;
}

class ListedColumns implements Columns {
  private readonly lists = new ListNumbers();

  constructor(size: number) {
    this.lists.numberOf(Array.from({ length: size }, () => 0));
  }

  get words(): number {
    return this.lists.words;
  }

  numberOf(values: readonly number[]): number {
    return this.lists.numberOf(values);
  }

  valueIn(column: number, member: number): number {
    return this.lists.listOf(column)[member];
  }
}

/** For a lone core, a value is its own number. */
const loneColumns: Columns = { words: 0, numberOf: (values) => values[0], valueIn: (column) => column };

export const columnsFor = (size: number): Columns => (size === 1 ? loneColumns : new ListedColumns(size));
