import type { ComponentChildren, JSX } from 'preact';
import type { Cell, Table } from '../text/csv.ts';
import { formatCount, formatValue } from '../text/format.ts';

/** A table that scrolls by itself, from the keyboard too, where the window is too narrow. */
export function ScrollingTable({
  children,
  isCapped,
}: {
  readonly children: ComponentChildren;
  readonly isCapped?: boolean;
}): JSX.Element {
  return (
    <div class={isCapped ? 'scrolls capped' : 'scrolls'} tabIndex={0}>
      <table>{children}</table>
    </div>
  );
}

function formatCell(cell: Cell): string {
  if (typeof cell !== 'number') return formatValue(cell ?? '');
  return Number.isInteger(cell) ? formatCount(cell) : cell.toFixed(3);
}

export function PlainTable({ table: { header, rows } }: { readonly table: Table }): JSX.Element {
  const classes = header.map((_, column) =>
    rows.some((row) => typeof row[column] === 'number') ? 'number' : undefined,
  );
  return (
    <ScrollingTable isCapped>
      <thead>
        <tr>
          {header.map((name, column) => (
            <th class={classes[column]}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr>
            {row.map((cell, column) => (
              <td class={classes[column]}>{formatCell(cell)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </ScrollingTable>
  );
}
