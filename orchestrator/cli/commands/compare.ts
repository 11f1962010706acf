import type { Command } from 'commander';

export interface CompareFlags {
  readonly json?: boolean;
}

const EXAMPLES = `
A DESIGN is best, baseline, an index, or changes to the baseline such as vlen=512,lanes=4.

Examples:
  rvsweep compare before after
  rvsweep compare five-axes@baseline five-axes@best
  rvsweep compare five-axes@vlen=512,lanes=4 five-axes@vlen=512,beatsPerTick=4`;

export function addCompareCommand(program: Command): void {
  program
    .command('compare')
    .description('set two sweeps or two designs side by side')
    .argument('<left>', 'SWEEP or SWEEP@DESIGN, where SWEEP is an id, the start of one or a name')
    .argument('[right]', "the same (default: the left sweep's best design, against its baseline)")
    .option('--json', 'print one JSON value')
    .addHelpText('after', EXAMPLES)
    .action(async (left: string, right: string | undefined, flags: CompareFlags) =>
      (await import('../actions/compare.ts')).compare(left, right, flags),
    );
}
