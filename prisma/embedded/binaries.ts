// Chooses the Postgres that runs a store: the machine's own, which its vendor keeps patched, or else the one from npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { PACKAGED_MAJOR, packagedBinaries } from './packaged-binaries.ts';
import { serverUser } from './server-user.ts';

const OLDEST_MAJOR = 14;
const PROGRAMS = ['initdb', 'pg_ctl', 'postgres'];
/** Debian and Ubuntu keep a folder here for each major version, and put none of the server's programs on PATH. */
const DEBIAN_VERSIONS = '/usr/lib/postgresql';

export interface BinarySearch {
  /** Where to copy the packaged programs, if they cannot run where they are. */
  readonly spare: string;
  /** Where an installed Postgres may be, best first. */
  readonly folders?: readonly string[];
}

function usualFolders(): string[] {
  const onPath = (process.env.PATH ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  versions.sort((one, other) => Number(other) - Number(one));
  return [...onPath, ...versions.map((version) => path.join(DEBIAN_VERSIONS, version, 'bin'))];
}

/** 0 unless the folder has a whole server that the server's user can run. */
function majorIn(folder: string): number {
  if (!PROGRAMS.every((program) => existsSync(path.join(folder, program)))) return 0;
  const options = { ...serverUser, cwd: '/', encoding: 'utf8' } as const;
  const { status, stdout } = spawnSync(path.join(folder, 'postgres'), ['--version'], options);
  return status === 0 ? Number(/\(PostgreSQL\) (\d+)/.exec(stdout)?.[1] ?? 0) : 0;
}

/** The folder of the server's programs. Data opens only with the `major` version that made it. */
export async function findBinaries({ spare, folders = usualFolders() }: BinarySearch, major?: number): Promise<string> {
  const suits = (found: number): boolean => (major === undefined ? found >= OLDEST_MAJOR : found === major);
  const installed = folders.find((folder) => suits(majorIn(folder)));
  if (installed !== undefined) return installed;
  if (suits(PACKAGED_MAJOR)) return packagedBinaries(spare);
  throw new Error(`its data needs Postgres ${major}, so install that, or put the folder of its pg_ctl on PATH`);
}
