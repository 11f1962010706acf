import { useEffect, useRef, useState } from 'preact/hooks';
import { type QueryInput, withQuery } from '../navigation/query.ts';
import { requestJson } from './client.ts';

export interface Loaded<Data, Asked = QueryInput> {
  /** The latest answer. It stays while the next is on its way, so that the page does not jump. */
  readonly data?: Data;
  /** What `data` is the answer to. */
  readonly asked?: Asked;
  readonly error?: string;
  /** Whether the question has changed since. */
  readonly isStale: boolean;
}

/** GETs a path of the API, and again whenever `revision` changes. With no path, it waits. */
export function useData<Data, Asked extends QueryInput = QueryInput>(
  path: string | undefined,
  query?: Asked,
  revision?: unknown,
): Loaded<Data, Asked> {
  const url = path && withQuery(path, query);
  const [answer, setAnswer] = useState<Omit<Loaded<Data, Asked>, 'isStale'> & { readonly url?: string }>({});
  const refresh = useRef<(() => void) | undefined>(undefined);

  useEffect(() => refresh.current?.(), [revision]);
  useEffect(() => {
    if (!url) return undefined;
    const abandoned = new AbortController();
    const { signal } = abandoned;
    // A refresh waits for the request under way. Cancelling that instead would starve a slow one for ever.
    let [isBusy, isDue] = [false, false];
    async function load(from: string): Promise<void> {
      for (isBusy = true; isDue && !signal.aborted;) {
        isDue = false;
        const outcome = await requestJson<Data>(from, { signal }).then(
          (data) => ({ data, asked: query }),
          (error: Error) => ({ error: error.message }),
        );
        if (!signal.aborted) setAnswer({ url, ...outcome });
      }
      isBusy = false;
    }
    refresh.current = () => {
      isDue = true;
      if (!isBusy) void load(url);
    };
    refresh.current();
    return () => abandoned.abort();
  }, [url]);

  return { ...answer, isStale: answer.url !== url };
}

/** A revision that changes at an interval while the page is in view. */
export function useTicks(milliseconds: number): number {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => document.hidden || setTicks((count) => count + 1), milliseconds);
    return () => clearInterval(timer);
  }, [milliseconds]);
  return ticks;
}
