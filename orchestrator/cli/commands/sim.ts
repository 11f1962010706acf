import type { Command } from 'commander';
import type { SimOptions } from '../actions/sim.ts';
import { withProgramOptions } from '../program-options.ts';

export function addSimCommand(program: Command): void {
  withProgramOptions(program.command('sim'))
    .description('run one program on one machine, with no database')
    .option('--measure <function>', 'count only the calls of this function')
    .option('--max-instructions <count>', 'fail past this many instructions')
    .option('--costs <file>', 'coefficients for the estimates of area and energy')
    .option('--explain', 'show the hot loops with their stalls, a roofline, and what to change')
    .option('--timeline', 'draw the pipeline, cycle by cycle')
    .option('--konata <file>', 'write the timeline for the Konata viewer')
    .option('--perfetto <file>', 'write the timeline for Perfetto')
    .option('--from <start>', 'start the timeline at a cycle, a label or a hex address (default: the hottest loop)')
    .option('--cycles <count>', "the timeline's length (default: 64, or 2000 if it only goes to a file)")
    .option('--no-accelerate', 'interpret and time every instruction; it is slow, and changes no result')
    .option('--json', 'print one JSON value')
    .action(async (target: string, options: SimOptions) => (await import('../actions/sim.ts')).sim(target, options));
}
