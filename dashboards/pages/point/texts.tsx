import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Card } from '../../components/card.tsx';
import type { PointProps } from './point-props.ts';

export function Reproduce({ point: { command } }: PointProps): JSX.Element | null {
  const [isCopied, setCopied] = useState(false);
  if (!command) return null;
  // Browsers keep the clipboard from pages that come over plain HTTP from another computer.
  const copy = isSecureContext && (
    <button class="quiet" onClick={() => void navigator.clipboard.writeText(command).then(() => setCopied(true))}>
      {isCopied ? 'Copied' : 'Copy'}
    </button>
  );
  return (
    <Card
      wide
      title="Reproduce"
      note="It needs no database. Any path is relative to the sweep file's folder."
      actions={copy}
    >
      <pre class="command">{command}</pre>
    </Card>
  );
}

export function Output({ point: { stdout, stderr } }: PointProps): JSX.Element {
  return (
    <>
      {Object.entries({ 'Standard output': stdout, 'Standard error': stderr }).map(
        ([title, text]) =>
          text && (
            <Card wide title={title}>
              <pre class="scrolls capped" tabIndex={0}>
                {text}
              </pre>
            </Card>
          ),
      )}
    </>
  );
}
