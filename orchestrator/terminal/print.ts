// Results go to standard output, progress and messages to standard error.
import { printableLines } from './printable.ts';

/** Whatever read standard output has gone. The command unwinds and ends quietly. */
export class OutputClosed extends Error {}

// A failed write is reported to its own callback. Without a listener it would also crash the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

/** Writes data, such as CSV, exactly as given. It resolves once the data is out, so a slow reader sets the pace. */
export function writeOutput(data: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else reject(error.code === 'EPIPE' || error.code === 'ERR_STREAM_DESTROYED' ? new OutputClosed() : error);
    });
  });
}

/** Prints lines for people to read. */
export function print(lines: readonly string[]): Promise<void> {
  return writeOutput(`${printableLines(lines.join('\n'))}\n`);
}

export function printJson(value: unknown): Promise<void> {
  return print([JSON.stringify(value, null, 2)]);
}

export function printMessage(message: string): void {
  process.stderr.write(`${printableLines(message)}\n`);
}

/** Waits for all that was written: a pipe takes its data later, and exiting would drop the rest. */
export async function flushOutput(): Promise<void> {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
}
