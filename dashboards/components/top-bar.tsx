import type { JSX } from 'preact';
import { useObservable } from '../observable.ts';
import { chooseTheme, theme } from '../theme.ts';

interface TopBarProps {
  readonly tabs: readonly { readonly path: string; readonly tab?: string }[];
  readonly path: string;
}

export function TopBar({ tabs, path }: TopBarProps): JSX.Element {
  const other = useObservable(theme) === 'dark' ? 'light' : 'dark';
  const current = path.startsWith('/sweeps/') ? '/' : path;
  return (
    <header class="top-bar">
      <a class="brand" href="#/" aria-label="rvsweep">
        <svg viewBox="0 0 16 16" aria-hidden>
          <path d="M1 10h4v5H1zM6 6h4v9H6zM11 1h4v14h-4z" />
        </svg>
        <span>rvsweep</span>
      </a>
      <nav aria-label="Main">
        {tabs.map(
          ({ path: own, tab }) =>
            tab && (
              <a href={`#${own}`} aria-current={own === current ? 'page' : undefined}>
                {tab}
              </a>
            ),
        )}
      </nav>
      <button
        class="quiet"
        aria-label={`Use the ${other} theme`}
        title={`Use the ${other} theme`}
        onClick={() => chooseTheme(other)}
      >
        <svg viewBox="0 0 16 16" aria-hidden>
          <path fill-rule="evenodd" d="M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1zm0 1.5v11a5.5 5.5 0 0 0 0-11z" />
        </svg>
      </button>
    </header>
  );
}
