import { Option } from 'commander';
import { InputError } from '../../../core-sim/input-error.ts';

export interface ServerFlags {
  /** With no slash at its end. */
  readonly server?: string;
}

function readServer(written: string): string {
  const url = /^https?:\/\//i.test(written) && URL.canParse(written) ? new URL(written) : undefined;
  // The dashboard's address, as a browser shows it, will do.
  if (url && !written.includes('@')) return (url.origin + url.pathname).replace(/(\/api\/v1)?\/*$/, '');
  // Commander's own error would repeat the value, which may hold a password.
  throw new InputError('--server must be a URL such as http://127.0.0.1:8642; its token goes in RVSWEEP_TOKEN');
}

export function serverOption(): Option {
  return new Option('--server <url>', 'go through `rvsweep serve` there, with the token in RVSWEEP_TOKEN').argParser(
    readServer,
  );
}
