import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { request } from '../api/client.ts';
import { keepToken } from '../api/token.ts';
import { useAction } from '../api/use-action.ts';
import { Empty, Problem } from './notices.tsx';

export function TokenForm(): JSX.Element {
  const [token, setToken] = useState('');
  const { start, isBusy, error } = useAction();
  function submit(event: Event): void {
    event.preventDefault();
    start(() => request('/sweeps?limit=0', { token }).then(() => keepToken(token)));
  }
  return (
    <Empty title="This server needs its token">
      <p>
        Enter the <code>RVSWEEP_TOKEN</code> that it was started with. This browser will remember it.
      </p>
      <form class="actions" onSubmit={submit}>
        <input
          type="password"
          aria-label="Token"
          required
          pattern="[ -~]+"
          onInput={({ currentTarget }) => setToken(currentTarget.value.trim())}
        />
        <button class="primary" disabled={isBusy}>
          Continue
        </button>
      </form>
      {error && <Problem>{error}</Problem>}
    </Empty>
  );
}
