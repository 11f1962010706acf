export type Cell = string | number | boolean | undefined;

export interface Table {
  readonly header: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** A spreadsheet runs text that starts like a formula, so such text gets a leading quote. */
function formatCell(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toCsv({ header, rows }: Table): string {
  return [header, ...rows].map((row) => `${row.map(formatCell).join(',')}\n`).join('');
}
