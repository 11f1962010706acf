import { type Command, InvalidArgumentError } from 'commander';
import { readThreads } from './run.ts';

export interface ServeFlags {
  readonly port: number;
  readonly host: string;
  readonly allowHost?: readonly string[];
  readonly work: boolean;
  readonly threads?: number;
}

export const DEFAULT_HOST = '127.0.0.1';
const DEFAULT_PORT = 8642;
const HIGHEST_PORT = 65_535;

/** Where a server shows a sweep. By default, that is `rvsweep serve` with no flags. */
export function sweepAddress(id: string, server = `http://${DEFAULT_HOST}:${DEFAULT_PORT}`): string {
  return `${server}/#/sweeps/${id}`;
}

export function readPort(written: string): number {
  if (/^\d+$/.test(written) && Number(written) <= HIGHEST_PORT) return Number(written);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${HIGHEST_PORT}.`);
}

export function readHost(written: string): string {
  if (/^[\w.:%-]+$|^\[[\w.:%]+\]$/.test(written)) return written.replace(/^\[|\]$/g, '');
  throw new InvalidArgumentError('It must be an address or a name, such as 0.0.0.0.');
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the dashboard and the HTTP API, and simulate what is submitted')
    .option('--port <port>', 'the port to listen on; 0 takes any that is free', readPort, DEFAULT_PORT)
    .option(
      '--host <address>',
      'the address to listen on; any but loopback needs RVSWEEP_TOKEN',
      readHost,
      DEFAULT_HOST,
    )
    .option(
      '--allow-host <name>',
      "a name to answer to, such as a proxy's; may be repeated",
      (name: string, earlier?: readonly string[]) => [...(earlier ?? []), readHost(name)],
    )
    .option('--no-work', 'simulate nothing here, and leave submitted sweeps to workers')
    .option('--threads <count>', 'how many threads simulate (default: one for each core)', readThreads)
    .action(async (flags: ServeFlags) => (await import('../actions/serve.ts')).serve(flags));
}
