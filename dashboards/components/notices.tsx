import type { ComponentChildren, JSX } from 'preact';

interface Parent {
  readonly children: ComponentChildren;
}

export function Problem({ children }: Parent): JSX.Element {
  return (
    <div class="notice problem" role="alert">
      {children}
    </div>
  );
}

export function Notice({ children }: Parent): JSX.Element {
  return <div class="notice">{children}</div>;
}

export function Empty({ title, children }: Parent & { readonly title: string }): JSX.Element {
  return (
    <section class="card wide empty">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** Stands for a whole page until its data is there. */
export function Waiting({ error }: { readonly error?: string }): JSX.Element {
  if (!error) return <div class="placeholder" aria-busy />;
  return (
    <Empty title="This page cannot be shown">
      <p role="alert">{error}</p>
      <a href="#/">Go to the sweeps</a>
    </Empty>
  );
}
