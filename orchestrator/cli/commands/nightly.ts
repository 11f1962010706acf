import { type Command, InvalidArgumentError, Option } from 'commander';
import { readThreads } from './run.ts';
import { readPort } from './serve.ts';

const FORMATS = ['text', 'markdown', 'json', 'junit'] as const;

export interface NightlyFlags {
  readonly accept?: boolean;
  readonly baseline?: string;
  readonly threshold?: number;
  readonly format?: (typeof FORMATS)[number];
  readonly json?: boolean;
  readonly reports?: string;
  readonly threads?: number;
  readonly schedule?: string;
  readonly timeZone?: string;
  readonly healthPort?: number;
}

function readPercent(written: string): number {
  if (/^\s*(\d+\.?\d*|\.\d+)(e-\d+)?\s*%?\s*$/.test(written)) return parseFloat(written);
  throw new InvalidArgumentError('It must be a percentage of 0 or more, such as 2 or 0.5%.');
}

export function addNightlyCommand(program: Command): void {
  program
    .command('nightly')
    .description('simulate a suite anew and compare each point with the accepted run')
    .argument('<file>', 'the suite, which is a sweep file')
    .option('--accept', 'compare later runs with this one')
    .option('--baseline <file>', 'keep the accepted numbers in this file instead of the store')
    .option('--threshold <percent>', 'how much the cycles of a point may grow (default: 0)', readPercent)
    .addOption(new Option('--format <format>', 'how to print the report (default: text)').choices(FORMATS))
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'))
    .option('--reports <folder>', 'also leave the report there, in every format')
    .option('--threads <count>', 'how many threads simulate (default: one for each core)', readThreads)
    .addOption(
      new Option('--schedule <cron>', 'keep running, and run the suite at these times, such as "0 2 * * *"').conflicts([
        'accept',
        'format',
        'json',
      ]),
    )
    .option('--time-zone <zone>', "the schedule's time zone, such as Europe/London (default: UTC)")
    .option('--health-port <port>', 'with --schedule, answer GET /health on this loopback port', readPort)
    .action(async (file: string, flags: NightlyFlags) => {
      if (flags.schedule === undefined) await (await import('../actions/nightly.ts')).nightly(file, flags);
      else await (await import('../actions/nightly-schedule.ts')).scheduleNightly(file, flags.schedule, flags);
    });
}
