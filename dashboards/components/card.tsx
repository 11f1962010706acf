import type { ComponentChildren, JSX } from 'preact';
import type { Loaded } from '../api/use-data.ts';
import { saveCsv } from '../download.ts';
import type { Table } from '../text/csv.ts';
import { Problem } from './notices.tsx';

export interface CardProps {
  readonly title: string;
  /** How to read it. */
  readonly note?: ComponentChildren;
  readonly controls?: ComponentChildren;
  readonly actions?: ComponentChildren;
  /** The request behind it, whose progress and failure the card shows. */
  readonly loaded?: Loaded<unknown, unknown>;
  /** It takes a whole row. */
  readonly wide?: boolean;
  readonly children?: ComponentChildren;
}

export function Card({ title, note, controls, actions, loaded, wide, children }: CardProps): JSX.Element {
  return (
    <section class={wide ? 'card wide' : 'card'} aria-label={title} aria-busy={loaded?.isStale ?? false}>
      <header>
        <h2>{title}</h2>
        <div class="actions">{actions}</div>
      </header>
      {note && <p class="note">{note}</p>}
      {controls && <div class="controls">{controls}</div>}
      {loaded?.error && <Problem>{loaded.error}</Problem>}
      {loaded && !loaded.data && !loaded.error && <div class="placeholder" />}
      {children}
    </section>
  );
}

export function CsvButton({ title, table }: { readonly title: string; readonly table: Table }): JSX.Element {
  return (
    <button class="quiet" title="Download as CSV" onClick={() => saveCsv(title, table)}>
      CSV
    </button>
  );
}
