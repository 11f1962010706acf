import type { Command } from 'commander';
import { type ServerFlags, serverOption } from './server-option.ts';

export interface SubmitFlags extends ServerFlags {
  readonly json?: boolean;
  readonly fresh?: boolean;
}

export function addSubmitCommand(program: Command): void {
  program
    .command('submit')
    .description('hand a sweep to the workers, and print its id')
    .argument('<file>', 'the sweep file')
    .option('--json', 'print its status as JSON instead of its id')
    .option('--fresh', 'simulate anew instead of reusing stored results')
    .addOption(serverOption())
    .action(async (file: string, flags: SubmitFlags) => (await import('../actions/submit.ts')).submit(file, flags));
}
