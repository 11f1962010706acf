// All that a sweep sent over HTTP can read. Nothing here touches the server's disk.
import { InputError } from '../../../core-sim/input-error.ts';
import { type FileSource, MEBIBYTE, resolvePath } from '../../files/file-source.ts';
import type { Builds } from '../../programs/compile/builds.ts';
import type { SentBuild, SentFile } from '../schemas/submission.ts';

function readBuilds(sent: readonly SentBuild[]): Builds {
  return new Map(
    sent.map(({ key, ...build }) => [
      key,
      'base64' in build ? { kind: 'elf', ...build } : new InputError(build.diagnostics),
    ]),
  );
}

export function sentFiles(files: readonly SentFile[], builds: readonly SentBuild[] = []): FileSource {
  const byPath = new Map<string, Uint8Array>();
  for (const file of files) {
    const path = resolvePath(file.name);
    if (byPath.has(path)) throw new InputError(`two files are named ${path}`);
    byPath.set(path, 'text' in file ? Buffer.from(file.text) : Buffer.from(file.base64, 'base64'));
  }
  return {
    builds: readBuilds(builds),
    read(written, { from, mostBytes }) {
      const path = resolvePath(written, from);
      const bytes = byPath.get(path);
      if (!bytes) throw new InputError(`cannot read ${path}: it is not among the files sent with the sweep`);
      if (bytes.length > mostBytes) {
        throw new InputError(`cannot read ${path}: it is larger than the limit of ${mostBytes / MEBIBYTE} MiB`);
      }
      return { path, bytes };
    },
  };
}
