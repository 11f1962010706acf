import type { Command } from 'commander';
import { append } from '../program-options.ts';

export interface QuestionFlags {
  readonly where?: readonly string[];
  readonly kernel?: readonly string[];
  readonly variant?: readonly string[];
  readonly costs?: string;
  readonly json?: boolean;
}

/** What `front` and `best` share. */
export function addQuestionOptions(command: Command): Command {
  return command
    .argument('[sweep]', 'its id, the start of its id or its name (default: the latest)')
    .option('--where <condition>', "what a design must meet (default: the search's constraints); repeatable", append)
    .option('--kernel <name>', 'count only this kernel; repeatable', append)
    .option('--variant <name>', 'count only this variant; repeatable', append)
    .option('--costs <file>', 'coefficients for the estimates of area and energy, instead of those of the sweep')
    .option('--json', 'print one JSON value')
    .addHelpText(
      'after',
      '\nA condition may name any parameter, and cycles, speedup, time (s), area (kGE), energy (J) and power (W).',
    );
}
