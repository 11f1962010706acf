import { closeSync, openSync, readSync } from 'node:fs';
import { InputError } from '../../core-sim/input-error.ts';
import { type FileSource, MEBIBYTE, resolvePath } from './file-source.ts';

const CHUNK_BYTES = 64 * 1024;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Reads in chunks, because a pipe or a device does not say how long it is. */
function readAtMost(file: string, mostBytes: number): Uint8Array {
  const descriptor = openSync(file, 'r');
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total <= mostBytes;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    throw new Error(`it is larger than the limit of ${mostBytes / MEBIBYTE} MiB`);
  } finally {
    closeSync(descriptor);
  }
}

export const diskFiles: FileSource = {
  isOwnDisk: true,
  read(written, { from, mostBytes }) {
    const path = resolvePath(written, from);
    try {
      return { path, bytes: readAtMost(path, mostBytes) };
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      throw new InputError(`cannot read ${path}: ${CAUSES[code] ?? message}`);
    }
  },
};
