import { InputError } from '../../core-sim/input-error.ts';

/** The secret that a server demands and its clients send. */
export function readToken(environment: NodeJS.ProcessEnv): string | undefined {
  const token = environment.RVSWEEP_TOKEN?.trim() || undefined;
  if (/[^\x20-\x7e]/.test(token ?? ''))
    throw new InputError('RVSWEEP_TOKEN goes in a header, so it must be printable ASCII');
  return token;
}
