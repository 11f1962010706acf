import path from 'node:path';
import type { Builds } from '../programs/compile/builds.ts';

export interface UserFile {
  /** How messages name it, and what the paths inside it are relative to. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface ReadOptions {
  /** The file in which the path was written. Unset, the path came from the command line. */
  readonly from?: string;
  readonly mostBytes: number;
}

/** Every file that a user names is read through one of these, so it alone decides what a sweep can reach. */
export interface FileSource {
  /** Set for the user's own disk. Only files there are compiled, since a compiler reads whatever a source names. */
  readonly isOwnDisk?: true;
  /** What a compiler has made of these files. A client fills it as it plans a sweep, and a server only reads it. */
  readonly builds?: Builds;
  /** Throws an InputError that names the file and the cause. */
  read(written: string, options: ReadOptions): UserFile;
}

export const MEBIBYTE = 1 << 20;

/** The path that `written` means inside the file `from`. Windows' backslashes separate folders everywhere. */
export function resolvePath(written: string, from?: string): string {
  const target = written.replaceAll('\\', '/');
  const folder = from === undefined || path.isAbsolute(target) ? '' : path.dirname(from).replaceAll('\\', '/');
  return path.posix.join(folder, target);
}

/** Whether a word that may be a built-in name or a path is a path. No built-in name has a slash or an ending. */
export function looksLikePath(word: string): boolean {
  return /[/\\]|\../.test(word);
}

/** A file's name without its folder and its ending. */
export function stemOf(file: string): string {
  return path.posix.parse(resolvePath(file)).name;
}
