import type { Command } from 'commander';
import type { ValidateOptions } from '../actions/validate.ts';

export function addValidateCommand(program: Command): void {
  program
    .command('validate')
    .description('compare the model with figures from real hardware')
    .argument('[machine]', 'run only the cases on this preset or machine file')
    .option('--cases <files...>', 'run these files of cases instead of those that come with rvsweep')
    .option('--costs <file>', 'coefficients for the estimates of area and energy')
    .option('--json', 'print one JSON value')
    .action(async (machine: string | undefined, options: ValidateOptions) =>
      (await import('../actions/validate.ts')).validate(machine, options),
    );
}
