import { type Command, InvalidArgumentError } from 'commander';
import { type ServerFlags, serverOption } from './server-option.ts';

export interface RunFlags extends ServerFlags {
  readonly json?: boolean;
  readonly fresh?: boolean;
  readonly costs?: string;
  readonly threads?: number;
}

const MOST_THREADS = 1024;

export function readThreads(written: string): number {
  const threads = Number(written);
  if (Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS) return threads;
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${MOST_THREADS}.`);
}

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('simulate a sweep and compare its designs; run it again to resume')
    .argument('<file>', 'the sweep file')
    .option('--json', 'print every point as JSON instead of the report')
    .option('--fresh', 'simulate anew instead of reusing stored results')
    .option('--costs <file>', 'coefficients for the estimates of area and energy, instead of those of the sweep')
    .option('--threads <count>', 'how many threads simulate (default: one for each core)', readThreads)
    .addOption(serverOption().conflicts('threads'))
    .action(async (file: string, flags: RunFlags) =>
      flags.server === undefined
        ? (await import('../actions/run.ts')).run(file, flags)
        : (await import('../actions/run-on-server.ts')).runOnServer(flags.server, file, flags),
    );
}
