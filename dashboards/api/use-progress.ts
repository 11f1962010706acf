// EventSource cannot send a token, so the stream of events is read with fetch.
import { useEffect, useState } from 'preact/hooks';
import type { SweepStatus } from '../../orchestrator/api/schemas/sweeps.ts';
import { request } from './client.ts';
import { snapshot } from './snapshot.ts';

const RECONNECT_MS = 2000;

async function* readEvents(response: Response): AsyncGenerator<{ event: string; data: string }> {
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const blocks = (rest + chunk.value).split('\n\n');
    rest = blocks.pop()!;
    for (const block of blocks) {
      const [, event, data] = /^event: (\w+)\ndata: (.*)$/s.exec(block) ?? [];
      if (event) yield { event, data };
    }
  }
}

export function isUnderWay({ state }: SweepStatus): boolean {
  return state !== 'done' && state !== 'cancelled';
}

/** The latest status of a sweep, or undefined once it has been deleted. */
export function useProgress(first: SweepStatus): SweepStatus | undefined {
  const [status, setStatus] = useState<SweepStatus | undefined>(first);
  useEffect(() => {
    setStatus(first);
    if (snapshot || !isUnderWay(first)) return undefined;
    const left = new AbortController();
    async function follow(): Promise<void> {
      for await (const { event, data } of readEvents(
        await request(`/sweeps/${first.id}/events`, { signal: left.signal }),
      )) {
        setStatus(event === 'deleted' ? undefined : (JSON.parse(data) as SweepStatus));
        if (event !== 'progress') return left.abort();
      }
    }
    function connect(): void {
      const reconnect = (): unknown => left.signal.aborted || setTimeout(connect, RECONNECT_MS);
      follow().then(reconnect, reconnect);
    }
    connect();
    return () => left.abort();
  }, [first]);
  return status;
}
