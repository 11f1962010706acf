import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';

interface PageHeadingProps {
  readonly title: string;
  readonly above?: ComponentChildren;
  readonly beside?: ComponentChildren;
  readonly below?: ComponentChildren;
  /** Its buttons. */
  readonly children?: ComponentChildren;
}

export function PageHeading({ title, above, beside, below, children }: PageHeadingProps): JSX.Element {
  useEffect(() => void (document.title = `${title} · rvsweep`), [title]);
  return (
    <header class="page-heading">
      <div>
        {above && <p>{above}</p>}
        <div class="title">
          <h1>{title}</h1>
          {beside}
        </div>
        {below && <p class="muted">{below}</p>}
      </div>
      <div class="actions">{children}</div>
    </header>
  );
}
