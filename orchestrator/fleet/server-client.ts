// The HTTP API, as the command line uses it. Bad input is an InputError; a server that fails, a ServiceError.
import type { z } from 'zod';
import { InputError } from '../../core-sim/input-error.ts';
import { causeOf, ServiceError, unreachable } from '../../prisma/service-error.ts';
import { API_ROOT } from '../api/openapi.ts';
import { errorBody } from '../api/schemas/common.ts';
import { fleetStatus, type FleetStatus } from '../api/schemas/fleet.ts';
import type { Submission } from '../api/schemas/submission.ts';
import { sweepList, sweepStatus, type SweepStatus } from '../api/schemas/sweeps.ts';
import { readToken } from '../api/token.ts';

const BAD_INPUT_STATUSES = [400, 404, 409, 413];

/** `fetch` itself only ever says that it failed. */
const innerCause = (error: unknown): unknown => (error instanceof Error && error.cause) || error;

function sweepUrl(reference: string): string {
  return `/sweeps/${encodeURIComponent(reference)}`;
}

export class ServerClient {
  readonly url: string;
  private readonly service: string;
  private readonly token: string | undefined;

  /** `url` has no slash at its end. */
  constructor(url: string, environment: NodeJS.ProcessEnv) {
    this.url = url;
    this.service = `the rvsweep server at ${url}`;
    this.token = readToken(environment);
  }

  submit(submission: Submission): Promise<SweepStatus> {
    const headers = { 'Content-Type': 'application/json' };
    return this.json(sweepStatus, '/sweeps', { method: 'POST', headers, body: JSON.stringify(submission) });
  }

  status(sweep?: string): Promise<FleetStatus> {
    return this.json(fleetStatus, sweep === undefined ? '/workers' : `/workers?sweep=${encodeURIComponent(sweep)}`);
  }

  /** As findSweep: the latest by default. */
  async find(reference?: string): Promise<SweepStatus> {
    const { sweeps } = await (reference === undefined
      ? this.json(sweepList, '/sweeps?limit=1')
      : this.status(reference));
    if (sweeps.length === 0) throw new InputError(`${this.service} has no sweeps yet`);
    return sweeps[0];
  }

  cancel(id: string): Promise<SweepStatus> {
    return this.json(sweepStatus, `${sweepUrl(id)}/cancel`, { method: 'POST' });
  }

  async report(id: string, width: number): Promise<string[]> {
    let text = '';
    for await (const piece of this.download(`${sweepUrl(id)}/report?width=${width}`)) text += piece;
    return text.trimEnd().split('\n');
  }

  export(id: string, format: string): AsyncIterable<string> {
    return this.download(`${sweepUrl(id)}/export?format=${format}`);
  }

  private async *download(path: string): AsyncGenerator<string> {
    const { body } = await this.request(path);
    try {
      if (body) yield* body.pipeThrough(new TextDecoderStream());
    } catch (error) {
      throw new ServiceError(`the download from ${this.service} broke off: ${causeOf(innerCause(error))}`);
    }
  }

  private async json<Schema extends z.ZodType>(
    schema: Schema,
    path: string,
    init?: RequestInit,
  ): Promise<z.output<Schema>> {
    const response = await this.request(path, init);
    const { data, success } = schema.safeParse(await response.json().catch(() => undefined));
    if (!success) throw new ServiceError(`cannot use ${this.service}: its answer is not that of this release's API`);
    return data;
  }

  private async request(path: string, init: RequestInit = {}): Promise<Response> {
    const headers = new Headers(init.headers);
    if (this.token !== undefined) headers.set('Authorization', `Bearer ${this.token}`);
    // Files and the token go to the address that the user gave, and to no other.
    const response = await fetch(this.url + API_ROOT + path, { ...init, headers, redirect: 'manual' }).catch(
      (error: unknown) => {
        throw unreachable(this.service, innerCause(error));
      },
    );
    if (response.ok) return response;
    throw await this.refusal(response);
  }

  private async refusal(response: Response): Promise<Error> {
    const { status, statusText, headers } = response;
    const error = errorBody.safeParse(await response.json().catch(() => undefined)).data?.error;
    if (error && BAD_INPUT_STATUSES.includes(status)) return new InputError(error.diagnostics ?? error.message);
    let cause = error?.message ?? `it answered ${status} ${statusText}`.trimEnd();
    if (status === 401) cause = `RVSWEEP_TOKEN ${this.token === undefined ? 'must be set to' : 'is not'} its token`;
    if (headers.has('Location')) cause = `it redirects to ${headers.get('Location')}`;
    return new ServiceError(`cannot use ${this.service}: ${cause}`);
  }
}
