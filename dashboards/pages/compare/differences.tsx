import type { JSX } from 'preact';
import type { Differences } from '../../../orchestrator/api/schemas/comparisons.ts';
import { Card, CsvButton } from '../../components/card.tsx';
import { useMeanings } from '../../components/glossary.ts';
import { ScrollingTable } from '../../components/plain-table.tsx';
import { axisTitle, countOf, formatSpeedup, formatValue } from '../../text/format.ts';

const TITLE = 'What differs';

function Rows({ rows }: { readonly rows: Differences }): JSX.Element {
  const meanings = useMeanings();
  return (
    <ScrollingTable>
      <thead>
        <tr>
          <th>Setting</th>
          <th>Left</th>
          <th>Right</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, left = '–', right = '–' }) => (
          <tr>
            <td title={meanings.parameter(name)?.meaning}>{axisTitle(meanings.parameter(name) ?? { name })}</td>
            <td class="wraps side">{formatValue(left)}</td>
            <td class="wraps side">{formatValue(right)}</td>
          </tr>
        ))}
      </tbody>
    </ScrollingTable>
  );
}

export function DifferencesCard({ rows, wide }: { readonly rows: Differences; readonly wide?: boolean }): JSX.Element {
  const differing = rows.filter(({ left, right }) => left !== right);
  const same = rows.slice(differing.length);
  const table = {
    header: ['setting', 'left', 'right'],
    rows: rows.map(({ name, left, right }) => [name, left, right]),
  };
  return (
    <Card wide={wide} title={TITLE} actions={<CsvButton title={TITLE} table={table} />}>
      {differing.length > 0 ? <Rows rows={differing} /> : <p>No setting differs.</p>}
      <details>
        <summary>{countOf(same.length, 'setting')} the same</summary>
        <Rows rows={same} />
      </details>
    </Card>
  );
}

/** The arrow says what the colour does. */
export function Change({ speedup }: { readonly speedup?: number }): JSX.Element {
  if (speedup === undefined) return <>–</>;
  const direction = Math.abs(speedup - 1) < 1e-9 ? undefined : speedup > 1 ? 'faster' : 'slower';
  return <b class={direction}>{formatSpeedup(speedup)}</b>;
}
