import { ProgramStop } from './program-stop.ts';

export const Descriptor = { stdin: 0, stdout: 1, stderr: 2 } as const;

/** The most bytes that a program may write, to both streams together. */
export const LARGEST_OUTPUT = 16 * 2 ** 20;

/** Standard output and standard error. */
export class Streams {
  // Programs often write one byte at a time, so bytes gather in buffers that double.
  private readonly buffers = new Map<number, { bytes: Uint8Array; length: number }>([
    [Descriptor.stdout, { bytes: new Uint8Array(), length: 0 }],
    [Descriptor.stderr, { bytes: new Uint8Array(), length: 0 }],
  ]);
  private total = 0;

  /** Says whether the descriptor can be written. */
  write(descriptor: number, bytes: Uint8Array): boolean {
    const buffer = this.buffers.get(descriptor);
    if (!buffer) return false;
    this.total += bytes.length;
    if (this.total > LARGEST_OUTPUT) {
      throw new ProgramStop(
        'limit',
        `the program wrote more than the limit of ${LARGEST_OUTPUT / 2 ** 20} MiB of output`,
      );
    }
    if (buffer.length + bytes.length > buffer.bytes.length) {
      const larger = new Uint8Array(2 * (buffer.length + bytes.length));
      larger.set(buffer.bytes);
      buffer.bytes = larger;
    }
    buffer.bytes.set(bytes, buffer.length);
    buffer.length += bytes.length;
    return true;
  }

  /** What was written, read as UTF-8. */
  text(descriptor: number): string {
    const buffer = this.buffers.get(descriptor);
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(buffer?.bytes.subarray(0, buffer.length));
  }
}
