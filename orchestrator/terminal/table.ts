import { printable } from './printable.ts';

export interface TableStyle {
  /** The columns to align on the right, such as those of numbers, by position. */
  readonly alignRight?: readonly number[];
  readonly indent?: number;
}

const GAP = '  ';

/** The lines of a table with aligned columns. A header is just its first row. */
export function formatTable(rows: readonly (readonly string[])[], style: TableStyle = {}): string[] {
  const { alignRight = [], indent = 0 } = style;
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));

  const pad = (cell: string, column: number): string =>
    alignRight.includes(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return cells.map((row) => (' '.repeat(indent) + row.map(pad).join(GAP)).trimEnd());
}
