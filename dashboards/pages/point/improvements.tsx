import type { JSX } from 'preact';
import type { Improvements } from '../../../orchestrator/api/schemas/explanations.ts';
import { useData } from '../../api/use-data.ts';
import { Card, CsvButton } from '../../components/card.tsx';
import { useMeanings } from '../../components/glossary.ts';
import { ScrollingTable } from '../../components/plain-table.tsx';
import { countOf, formatCount, formatSettings, formatValue } from '../../text/format.ts';

/** A smaller gain or loss would be shown as none. */
const LEAST_SHOWN = 0.0005;

const stepOf = ({ from, to }: Improvements['untimed' | 'ranked'][number]): string =>
  `${formatValue(from)} → ${formatValue(to)}`;

function Ranking({ changes }: { readonly changes: Improvements['ranked'] }): JSX.Element {
  const meanings = useMeanings();
  return (
    <ScrollingTable isCapped>
      <thead>
        <tr>
          <th>Change</th>
          <th class="number">Cycles</th>
          <th class="number">Speedup</th>
          <th class="number">Estimated area</th>
          <th>Brings with it</th>
        </tr>
      </thead>
      <tbody>
        {changes.map((change) => (
          <tr>
            <td title={meanings.parameter(change.parameter)?.meaning}>
              <b>{change.parameter}</b> {stepOf(change)}
            </td>
            <td class="number">{formatCount(change.cycles)}</td>
            <td class="number">
              <span class={change.speedup > 1 ? 'faster' : 'slower'}>{change.speedup.toFixed(3)}×</span>
            </td>
            <td class="number">
              {change.addedArea === 0 ? (
                <span class="muted">not modelled</span>
              ) : (
                `${change.addedArea > 0 ? '+' : ''}${change.addedArea.toFixed(1)} kGE`
              )}
            </td>
            <td class="muted">{formatSettings(change.following)}</td>
          </tr>
        ))}
      </tbody>
    </ScrollingTable>
  );
}

export function WhatToChange({ path }: { readonly path: string }): JSX.Element {
  const loaded = useData<Improvements>(`${path}/improvements`);
  const { ranked = [], untimed = [] } = loaded.data ?? {};
  const felt = ranked.filter(({ speedup }) => Math.abs(speedup - 1) >= LEAST_SHOWN);
  const table = {
    header: ['parameter', 'from', 'to', 'cycles', 'speedup', 'estimated added kGE'],
    rows: ranked.map(({ parameter, from, to, cycles, speedup, addedArea }) => [
      parameter,
      from,
      to,
      cycles,
      speedup,
      addedArea,
    ]),
  };
  const note = 'The same run, timed with each resource one step better. Gains do not add.';
  return (
    <Card
      title="What to change"
      note={note}
      loaded={loaded}
      actions={loaded.data && <CsvButton title="What to change" table={table} />}
      wide
    >
      {felt.length > 0 && <Ranking changes={felt} />}
      {ranked.length > felt.length && (
        <p class="note">
          No gain from {countOf(ranked.length - felt.length, felt.length > 0 ? 'other step' : 'step')}.
        </p>
      )}
      {untimed.map((change) => (
        <p class="note">
          Not timed: {change.parameter} {stepOf(change)}, as {change.reason}.
        </p>
      ))}
    </Card>
  );
}
