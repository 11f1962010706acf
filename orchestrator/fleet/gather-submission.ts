import type { Submission } from '../api/schemas/submission.ts';
import { diskFiles } from '../files/disk-files.ts';
import type { FileSource } from '../files/file-source.ts';
import { readSweepFile } from '../sweep-file/read-sweep-file.ts';

/** A sweep file with every file that reading it touches, and no other. Throws an InputError if it is mistaken. */
export function gatherSubmission(file: string, fresh = false, disk: FileSource = diskFiles): Submission {
  const read = new Map<string, Uint8Array>();
  const recording: FileSource = {
    read(written, options) {
      const found = disk.read(written, options);
      read.set(found.path, found.bytes);
      return found;
    },
  };
  const { path, source } = readSweepFile(file, recording);
  read.delete(path);
  const files = Array.from(read, ([name, bytes]) => ({ name, base64: Buffer.from(bytes).toString('base64') }));
  return { fileName: path, source, files, fresh };
}
