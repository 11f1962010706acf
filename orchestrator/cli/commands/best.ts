import type { Command } from 'commander';
import { addQuestionOptions, type QuestionFlags } from './question-options.ts';

export interface BestFlags extends QuestionFlags {
  readonly objective?: string;
}

const EXAMPLES = `
Examples:
  rvsweep best five-axes --where "area < 500"
  rvsweep best five-axes --objective area --where "speedup >= 8 and lanes <= 2"`;

export function addBestCommand(program: Command): void {
  const command = program
    .command('best')
    .description('name the best design under constraints, and what the next step up would buy')
    .option('--objective <name>', "cycles, time, area or energy (default: the search's first, or cycles)");
  addQuestionOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (sweep: string | undefined, flags: BestFlags) =>
      (await import('../actions/best.ts')).best(sweep, flags),
    );
}
