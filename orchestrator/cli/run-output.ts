// What `run` shows, whether it works on the sweep itself or leaves it to a server.
import { type Outcomes, ProgressDisplay } from '../report/progress.ts';
import { NARROWEST_REPORT, WIDEST_REPORT } from '../report/report.ts';
import { countOf } from '../terminal/format.ts';
import { printMessage } from '../terminal/print.ts';
import { statusOfSweep } from './exit-status.ts';

export function reportWidth(): number {
  return Math.min(Math.max(process.stdout.columns ?? WIDEST_REPORT, NARROWEST_REPORT), WIDEST_REPORT);
}

export function progressOnStandardError(): ProgressDisplay {
  const { stderr, env } = process;
  const redraws = stderr.isTTY && env.TERM !== 'dumb';
  return new ProgressDisplay({
    columns: redraws ? stderr.columns || NARROWEST_REPORT : undefined,
    write: (text) => stderr.write(text),
  });
}

/** Sets the exit status for a sweep that is no longer running. */
export function reportEnd(counts: Outcomes): void {
  process.exitCode = statusOfSweep(counts);
  if (counts.pending > 0)
    printMessage(`the sweep was cancelled with ${countOf(counts.pending, 'point')} pending; run it again to resume`);
}
