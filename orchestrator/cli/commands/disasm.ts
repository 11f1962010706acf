import type { Command } from 'commander';
import type { DisasmOptions } from '../actions/disasm.ts';
import { withProgramOptions } from '../program-options.ts';

export function addDisasmCommand(program: Command): void {
  withProgramOptions(program.command('disasm'))
    .description("print a program's instructions, as they would run on a machine")
    .option('--json', 'print one JSON value')
    .action(async (target: string, options: DisasmOptions) =>
      (await import('../actions/disasm.ts')).disasm(target, options),
    );
}
