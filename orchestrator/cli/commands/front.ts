import type { Command } from 'commander';
import { append } from '../program-options.ts';
import { addQuestionOptions, type QuestionFlags } from './question-options.ts';

export interface FrontFlags extends QuestionFlags {
  readonly objectives?: readonly string[];
  readonly all?: boolean;
}

export function addFrontCommand(program: Command): void {
  const command = program
    .command('front')
    .description('list the designs that no other beats, and how much each axis matters')
    .option('--objectives <names>', "any of cycles,time,area,energy (default: the search's, or cycles,area)", append)
    .option('--all', 'list every design of a long front');
  addQuestionOptions(command).action(async (sweep: string | undefined, flags: FrontFlags) =>
    (await import('../actions/front.ts')).front(sweep, flags),
  );
}
