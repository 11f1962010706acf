import type { JSX } from 'preact';
import { changeQuery } from '../navigation/address.ts';
import type { Query } from '../navigation/query.ts';
import { formatCount } from '../text/format.ts';

/** The page that the URL asks for, from 1. */
export function pageIn(query: Query): number {
  return Math.max(1, Math.floor(Number(query.page?.[0])) || 1);
}

export function Pager({ page, size, total }: Readonly<Record<'page' | 'size' | 'total', number>>): JSX.Element | null {
  const last = Math.max(1, Math.ceil(total / size));
  if (last === 1 && page === 1) return null;
  const step = (label: string, to: number): JSX.Element => (
    <button
      disabled={to < 1 || to > last || to === page}
      onClick={() => changeQuery({ page: to === 1 ? undefined : to })}
    >
      {label}
    </button>
  );
  return (
    <nav class="pager" aria-label="Pages">
      <span class="muted">
        {formatCount(Math.min(total, (page - 1) * size + 1))}–{formatCount(Math.min(total, page * size))} of{' '}
        {formatCount(total)}
      </span>
      {step('First', 1)}
      {step('Previous', page - 1)}
      {step('Next', page + 1)}
      {step('Last', last)}
    </nav>
  );
}
