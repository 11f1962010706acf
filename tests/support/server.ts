// `rvsweep serve` from the built package, on a free loopback port.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Submission } from '../../orchestrator/api/schemas/submission.ts';
import { packageRoot } from '../../orchestrator/package-root.ts';

export interface TestServer {
  readonly url: string;
  /** Calls the API, with the server's token if it has one. A `body` makes it a POST. */
  call(route: string, options?: { readonly body?: object; readonly method?: string }): Promise<Response>;
  /** The JSON of a call that must succeed. */
  json<Data = Record<string, unknown>>(route: string, body?: object): Promise<Data>;
  /** Submits a sweep, and gives its id once it has finished. */
  run(submission: Partial<Submission>): Promise<string>;
  /** Its exit status. */
  stop(): Promise<number | null>;
}

export async function startServer(
  env: Readonly<Record<string, string>>,
  flags: readonly string[] = [],
  cwd = tmpdir(),
): Promise<TestServer> {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('RVSWEEP_')));
  const args = [
    path.join(packageRoot, 'dist/orchestrator/cli/main.js'),
    'serve',
    '--port',
    '0',
    '--threads',
    '1',
    ...flags,
  ];
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...inherited, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const [greeting] = await Promise.race([once(child.stdout, 'data'), closed]);
  const [url] = /http:\/\/\S+/.exec(String(greeting)) ?? [];
  if (!url) throw new Error(`rvsweep serve ended with status ${greeting}`);

  const headers = { 'Content-Type': 'application/json', Authorization: `Bearer ${env.RVSWEEP_TOKEN}` };
  const call: TestServer['call'] = (route, { body, method = body ? 'POST' : 'GET' } = {}) =>
    fetch(`${url}/api/v1${route}`, { method, headers, ...(body && { body: JSON.stringify(body) }) });
  async function json<Data>(route: string, body?: object): Promise<Data> {
    const response = await call(route, { body });
    if (!response.ok) throw new Error(`${route} answered ${response.status}: ${await response.text()}`);
    return (await response.json()) as Data;
  }
  return {
    url,
    call,
    json,
    async run(submission) {
      const { id } = await json<{ id: string }>('/sweeps', submission);
      await (await call(`/sweeps/${id}/events`)).text();
      return id;
    },
    async stop() {
      child.kill();
      return (await closed)[0];
    },
  };
}
