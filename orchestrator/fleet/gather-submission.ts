import { type Diagnostic, InputError } from '../../core-sim/input-error.ts';
import type { SentBuild, Submission } from '../api/schemas/submission.ts';
import { diskFiles } from '../files/disk-files.ts';
import type { FileSource } from '../files/file-source.ts';
import { makePlan } from '../plan/make-plan.ts';
import type { Builds } from '../programs/compile/builds.ts';
import { readSweepFile } from '../sweep-file/read-sweep-file.ts';

function listBuilds(builds: Builds): SentBuild[] {
  return Array.from(builds, ([key, build]) =>
    build instanceof InputError
      ? { key, diagnostics: build.diagnostics }
      : { key, name: build.name, base64: build.base64 },
  );
}

/** A sweep file with all that planning it reads or compiles, and no more. Throws an InputError if it is mistaken. */
export function gatherSubmission(
  file: string,
  fresh = false,
  disk: FileSource = diskFiles,
): { submission: Submission; warnings?: readonly Diagnostic[] } {
  const read = new Map<string, Uint8Array>();
  const builds: Builds = new Map();
  const sweep = readSweepFile(file, {
    isOwnDisk: disk.isOwnDisk,
    builds,
    read(written, options) {
      const found = disk.read(written, options);
      read.set(found.path, found.bytes);
      return found;
    },
  });
  const { warnings } = makePlan(sweep);
  read.delete(sweep.path);
  const files = Array.from(read, ([name, bytes]) => ({ name, base64: Buffer.from(bytes).toString('base64') }));
  return {
    submission: { fileName: sweep.path, source: sweep.source, files, builds: listBuilds(builds), fresh },
    warnings,
  };
}
