#!/usr/bin/env node
// A file under commands/ only declares its command. The work is under actions/ and is imported when the command runs,
// so that a quick command never waits for the database's or the queue's libraries to load.
import { Command } from 'commander';
import { packageVersion } from '../package-root.ts';
import { flushOutput, printMessage } from '../terminal/print.ts';
import { addBestCommand } from './commands/best.ts';
import { addCancelCommand } from './commands/cancel.ts';
import { addCheckCommand } from './commands/check.ts';
import { addCompareCommand } from './commands/compare.ts';
import { addDeleteCommand } from './commands/delete.ts';
import { addDisasmCommand } from './commands/disasm.ts';
import { addExportCommand } from './commands/export.ts';
import { addFrontCommand } from './commands/front.ts';
import { addListCommand } from './commands/list.ts';
import { addNightlyCommand } from './commands/nightly.ts';
import { addRunCommand } from './commands/run.ts';
import { addServeCommand } from './commands/serve.ts';
import { addSimCommand } from './commands/sim.ts';
import { addStatusCommand } from './commands/status.ts';
import { addSubmitCommand } from './commands/submit.ts';
import { addWorkerCommand } from './commands/worker.ts';
import { addValidateCommand } from './commands/validate.ts';
import { reportError } from './report-error.ts';

const commands: readonly ((program: Command) => void)[] = [
  addRunCommand,
  addCheckCommand,
  addSimCommand,
  addDisasmCommand,
  addListCommand,
  addServeCommand,
  addWorkerCommand,
  addSubmitCommand,
  addStatusCommand,
  addCancelCommand,
  addValidateCommand,
  addExportCommand,
  addCompareCommand,
  addFrontCommand,
  addBestCommand,
  addDeleteCommand,
  addNightlyCommand,
];

const program = new Command('rvsweep')
  .description('Explore the design space of RISC-V scalar and vector processors.')
  .version(packageVersion)
  .configureOutput({ outputError: (text) => printMessage(text.trimEnd()) })
  .showHelpAfterError('(add --help for usage)')
  .exitOverride();
for (const addCommand of commands) addCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportError(error);
}
// A command is over when its action settles, whatever connection a library still holds open.
await flushOutput();
process.exit();
