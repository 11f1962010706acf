/** A server that rvsweep needs and cannot use. It is shown as its message, never as a stack trace. */
export class ServiceError extends Error {
  override readonly name: string = 'ServiceError';
}

/** A server as messages name it, such as "Redis at cache:6379". The URL's user, password and query are left out. */
export function describeService(kind: 'Postgres' | 'Redis', url: string): string {
  const { host, pathname } = new URL(url);
  return `${kind} at ${host}${pathname === '/' ? '' : pathname}`;
}

/** Why a call failed, in one line. */
export function causeOf(error: unknown): string {
  // A host with several addresses fails with one error for each, under an empty message.
  if (error instanceof AggregateError) return causeOf(error.errors[0]);
  return (error instanceof Error ? error.message : String(error)).trim().replace(/\s*\n\s*/g, ' ');
}

export function unreachable(service: string, error: unknown): ServiceError {
  return new ServiceError(`cannot reach ${service}: ${causeOf(error)}`);
}
