import type { ErrorBody } from '../../orchestrator/api/schemas/common.ts';
import { answerFromSnapshot, snapshot } from './snapshot.ts';
import { authorisation, needsToken } from './token.ts';

/** Relative, so that a proxy may put the server under a path. */
const API_ROOT = 'api/v1';

interface RequestOptions {
  readonly method?: 'POST' | 'DELETE';
  readonly body?: object;
  readonly signal?: AbortSignal;
  readonly token?: string;
}

/** Throws an Error whose message is for the user. */
export async function request(url: string, { method, body, signal, token }: RequestOptions = {}): Promise<Response> {
  const headers = { ...authorisation(token), ...(body && { 'Content-Type': 'application/json' }) };
  const response = await fetch(API_ROOT + url, { method, headers, signal, body: body && JSON.stringify(body) }).catch(
    () => {
      throw new Error('The server does not answer. Is rvsweep serve still running?');
    },
  );
  if (response.ok) return response;
  if (response.status === 401) needsToken.value = true;
  const refusal = (await response.json().catch(() => undefined)) as ErrorBody | undefined;
  throw new Error(refusal?.error.message ?? `The server answered with status ${response.status}.`);
}

export async function requestJson<Data>(url: string, options?: RequestOptions): Promise<Data> {
  return (snapshot ? answerFromSnapshot(url) : await (await request(url, options)).json()) as Data;
}
