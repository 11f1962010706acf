import type { Command } from 'commander';
import type { SimOptions } from '../actions/sim.ts';

const append = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export function addSimCommand(program: Command): void {
  program
    .command('sim')
    .description('run one program on one machine, with no database')
    .argument('<program>', 'a built-in kernel, or the path of a C, assembly or ELF file')
    .option('--machine <machine>', 'a preset or a machine file (default: generic, or generic64 for a 64-bit ELF)')
    .option('--set <name=value>', 'change a parameter of the machine; may be repeated', append)
    .option('--variant <variant>', "a built-in kernel's variant (default: its first)")
    .option(
      '--with <name=value>',
      'change a parameter of a built-in kernel, or define a macro; may be repeated',
      append,
    )
    .option('--flags <flags>', 'flags for the compiler, as one argument (default: -O2)')
    .option('--compiler <name>', 'clang, gcc, or the name of one on PATH (default: the first that builds for RISC-V)')
    .option('--link <file>', 'another C or assembly file of the program; may be repeated', append)
    .option('--measure <function>', 'count only the calls of this function')
    .option('--max-instructions <count>', 'fail past this many instructions')
    .option('--explain', 'show the hot loops with their stalls, a roofline, and what to change')
    .option('--timeline', 'draw the pipeline, cycle by cycle')
    .option('--konata <file>', 'write the timeline for the Konata viewer')
    .option('--perfetto <file>', 'write the timeline for Perfetto')
    .option('--from <start>', 'start the timeline at a cycle, a label or a hex address (default: the hottest loop)')
    .option('--cycles <count>', "the timeline's length (default: 64, or 2000 if it only goes to a file)")
    .option('--json', 'print one JSON value')
    .action(async (target: string, options: SimOptions) => (await import('../actions/sim.ts')).sim(target, options));
}
