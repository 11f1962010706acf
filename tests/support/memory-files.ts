import { InputError } from '../../core-sim/input-error.ts';
import { type FileSource, resolvePath } from '../../orchestrator/files/file-source.ts';
import type { Files } from './folder.ts';

/** A user's files, with no disk behind them. */
export function memoryFiles(files: Files): FileSource {
  return {
    read(written, { from }) {
      const path = resolvePath(written, from);
      if (!Object.hasOwn(files, path)) throw new InputError(`cannot read ${path}: there is no such file`);
      return { path, bytes: Buffer.from(files[path]) };
    },
  };
}
