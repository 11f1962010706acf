import type { Command } from 'commander';
import { type ServerFlags, serverOption } from './server-option.ts';

export interface StatusFlags extends ServerFlags {
  readonly json?: boolean;
  readonly watch?: boolean;
}

export function addStatusCommand(program: Command): void {
  program
    .command('status')
    .description('show the queue, the workers, the rate and the time left')
    .argument('[sweep]', 'its id, the start of its id or its name (default: all that are running)')
    .option('--watch', 'keep showing it until no sweep shown is running')
    .option('--json', 'print it as JSON; with --watch, once at the end')
    .addOption(serverOption())
    .action(async (sweep: string | undefined, flags: StatusFlags) =>
      (await import('../actions/status.ts')).status(sweep, flags),
    );
}
