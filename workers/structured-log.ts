import { pino } from 'pino';
import type { Log } from './log.ts';

/** A line of JSON on standard error for each event. */
export function structuredLog(verbose = false): Log {
  const formatters = { level: (level: string): object => ({ level }) };
  return pino(
    { level: verbose ? 'debug' : 'info', formatters, timestamp: pino.stdTimeFunctions.isoTime },
    process.stderr,
  );
}
