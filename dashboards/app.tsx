import type { JSX } from 'preact';
import { useEffect, useErrorBoundary, useRef } from 'preact/hooks';
import { snapshot } from './api/snapshot.ts';
import { needsToken } from './api/token.ts';
import { useData } from './api/use-data.ts';
import type { Glossary } from '../orchestrator/api/schemas/reference.ts';
import { GlossaryContext } from './components/glossary.ts';
import { Empty, Problem } from './components/notices.tsx';
import { TokenForm } from './components/token-form.tsx';
import { TopBar } from './components/top-bar.tsx';
import { type Address, currentAddress, matchPath } from './navigation/address.ts';
import { useObservable } from './observable.ts';
import { pages } from './pages.ts';

function CurrentPage({ path, query }: Address): JSX.Element {
  const [bug] = useErrorBoundary() as [Error | undefined, unknown];
  const glossary = useData<Glossary>('/glossary');
  if (bug) return <Problem>This page cannot be shown: {bug.message}</Problem>;
  for (const { path: pattern, component: Component } of pages) {
    const parts = matchPath(pattern, path);
    if (!parts) continue;
    return (
      <GlossaryContext value={glossary.data}>
        <Component parts={parts} query={query} />
      </GlossaryContext>
    );
  }
  return (
    <Empty title="There is no such page">
      <a href="#/">Go to the sweeps</a>
    </Empty>
  );
}

export function App(): JSX.Element {
  const address = useObservable(currentAddress);
  const isLocked = useObservable(needsToken);
  const path = snapshot && address.path === '/' ? `/sweeps/${snapshot.sweep}` : address.path;
  const main = useRef<HTMLElement>(null);
  // A new page starts at its top, for the keyboard too.
  useEffect(() => main.current?.focus({ preventScroll: true }), [path]);
  return (
    <>
      <TopBar tabs={snapshot ? [] : pages} path={path} />
      <main ref={main} tabIndex={-1}>
        {isLocked ? <TokenForm /> : <CurrentPage key={path} path={path} query={address.query} />}
      </main>
    </>
  );
}
