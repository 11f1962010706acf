import { InputError } from '../../core-sim/input-error.ts';
import { ServiceError } from '../../prisma/service-error.ts';
import { UnknownSweep } from '../run/sweep.ts';
import type { ErrorBody } from './schemas/common.ts';
import { submissionLimits } from './schemas/submission.ts';

/** A refusal with a status of its own. Any other InputError is a 400. */
export class HttpError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Express and its body parser give the status of a request that they cannot read. */
function describeUnreadable({
  status,
  type,
  message,
}: Error & { status?: number; type?: string }): HttpError | undefined {
  if (status === undefined || status < 400 || status >= 500) return undefined;
  if (type === 'entity.too.large') {
    return new HttpError(status, `the body is larger than the limit of ${submissionLimits.bodyBytes / 2 ** 20} MiB`);
  }
  return new HttpError(status, type === 'entity.parse.failed' ? `the body is not JSON: ${message}` : message);
}

/** What to tell the client, or undefined for a bug of ours. */
export function describeError(error: unknown): (ErrorBody & { readonly status: number }) | undefined {
  if (error instanceof UnknownSweep) return { status: 404, error: { message: error.message } };
  if (error instanceof InputError)
    return { status: 400, error: { message: error.message, diagnostics: error.diagnostics } };
  if (error instanceof ServiceError) return { status: 503, error: { message: error.message } };
  const refusal = error instanceof HttpError ? error : error instanceof Error ? describeUnreadable(error) : undefined;
  return refusal && { status: refusal.status, error: { message: refusal.message } };
}
