import type { Command } from 'commander';
import { type ServerFlags, serverOption } from './server-option.ts';

export interface CancelFlags extends ServerFlags {
  readonly json?: boolean;
}

export function addCancelCommand(program: Command): void {
  program
    .command('cancel')
    .description('stop all work on a sweep; its results stay, and submitting it again resumes it')
    .argument('<sweep>', 'its id, the start of its id or its name')
    .option('--json', 'print its status as JSON')
    .addOption(serverOption())
    .action(async (sweep: string, flags: CancelFlags) => (await import('../actions/cancel.ts')).cancel(sweep, flags));
}
