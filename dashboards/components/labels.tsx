import type { ComponentChildren, JSX } from 'preact';
import type { MachineName, Settings } from '../../orchestrator/api/schemas/common.ts';
import { formatValue } from '../text/format.ts';
import { useMeanings } from './glossary.ts';

/** A state, a status or a kind of evidence. Its word picks its colour. */
export function Badge({ word }: { readonly word: string }): JSX.Element {
  return <span class={`badge ${word}`}>{word}</span>;
}

export function MachineLabel({ machine: { name, evidence } }: { readonly machine: MachineName }): JSX.Element {
  return (
    <span>
      <b>{name}</b> <Badge word={evidence.kind} /> <span class="muted">{evidence.summary}</span>
    </span>
  );
}

/** Values that differ from `against` stand out. */
export function Chips({
  settings,
  against,
}: {
  readonly settings: Settings;
  readonly against?: Settings;
}): JSX.Element {
  const meanings = useMeanings();
  return (
    <span class="chips">
      {Object.entries(settings).map(([name, value]) => (
        <span
          class={against && against[name] !== value ? 'chip changed' : 'chip'}
          title={meanings.parameter(name)?.meaning}
        >
          {name} <b>{formatValue(value)}</b>
        </span>
      ))}
    </span>
  );
}

/** Plain text where there is nowhere to go. */
export function Link({
  href,
  title,
  children,
}: {
  readonly href?: string;
  readonly title?: string;
  readonly children: ComponentChildren;
}): JSX.Element {
  return href ? (
    <a href={href} title={title}>
      {children}
    </a>
  ) : (
    <>{children}</>
  );
}

/** Labelled lines, such as a page's machine and baseline. Those with nothing to say are left out. */
export function Facts({ facts }: { readonly facts: Readonly<Record<string, ComponentChildren>> }): JSX.Element {
  return (
    <dl class="facts">
      {Object.entries(facts).map(
        ([name, fact]) =>
          fact && (
            <>
              <dt>{name}</dt>
              <dd>{fact}</dd>
            </>
          ),
      )}
    </dl>
  );
}
