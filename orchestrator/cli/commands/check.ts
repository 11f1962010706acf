import type { Command } from 'commander';
import type { CheckOptions } from '../actions/check.ts';

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('validate a sweep file and count its points, without running them')
    .argument('<file>', 'a sweep file')
    .option('--json', 'print one JSON value')
    .action(async (file: string, options: CheckOptions) => (await import('../actions/check.ts')).check(file, options));
}
