import type { Command } from 'commander';
import type { ListOptions } from '../actions/list.ts';

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description('show the built-in kernels, their suites, the machine presets, the parameters or the causes of stalls')
    .argument('<what>', 'kernels, suites, machines, parameters or stalls')
    .argument(
      '[name]',
      'just this one, or the kernels of this suite; a machine, which may be a file, is shown with every parameter',
    )
    .option('--json', 'print one JSON value')
    .action(async (what: string, name: string | undefined, options: ListOptions) =>
      (await import('../actions/list.ts')).list(what, name, options),
    );
}
