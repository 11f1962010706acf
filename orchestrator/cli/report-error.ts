import { CommanderError } from 'commander';
import { InputError } from '../../core-sim/input-error.ts';
import { ServiceError } from '../../prisma/service-error.ts';
import { OutputClosed, printMessage } from '../terminal/print.ts';
import { exitStatus } from './exit-status.ts';

/** Tells the user why a command stopped, and returns the exit status. Only a bug of ours shows its stack. */
export function reportError(error: unknown): number {
  // The reader, such as `head`, has all that it wants.
  if (error instanceof OutputClosed) return Number(process.exitCode ?? exitStatus.done);
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? exitStatus.done : exitStatus.badInput;
  if (error instanceof InputError) {
    printMessage(error.message);
    return exitStatus.badInput;
  }
  if (error instanceof ServiceError) {
    printMessage(error.message);
    return exitStatus.unreachable;
  }
  printMessage(`internal error: ${error instanceof Error ? error.stack : String(error)}`);
  return exitStatus.failed;
}
