import { type Command, Option } from 'commander';
import { type ServerFlags, serverOption } from './server-option.ts';

export const FORMATS = ['csv', 'json', 'html'] as const;

export type ExportFormat = (typeof FORMATS)[number];

export interface ExportFlags extends ServerFlags {
  readonly format?: ExportFormat;
  readonly output?: string;
  readonly costs?: string;
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description("write out a stored sweep's points, or a report that opens in a browser")
    .argument('[sweep]', 'its id, the start of its id or its name (default: the latest)')
    .addOption(new Option('--format <format>', "by default the output file's extension, or csv").choices(FORMATS))
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .option('--costs <file>', 'coefficients for the estimates of area and energy, instead of those of the sweep')
    .addOption(serverOption())
    .action(async (sweep: string | undefined, flags: ExportFlags) =>
      (await import('../actions/export.ts')).exportSweep(sweep, flags),
    );
}
