// Postgres refuses to run as root, so for root it runs as `nobody`, which may not reach everything that root can.
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chmodSync, chownSync, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';

const NOBODY = 65534;

/** The options that spawn a process as the server's user. */
export const serverUser = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

export function serverCanReach(file: string): boolean {
  return !serverUser || spawnSync('/bin/sh', ['-c', 'test -x "$0"', file], { ...serverUser, cwd: '/' }).status === 0;
}

export function giveToServer(file: string): void {
  if (serverUser) chownSync(file, serverUser.uid, serverUser.gid);
}

/** Makes a folder that the server's user can enter whatever the umask. One that exists keeps its mode. */
export function makeOpenFolder(folder: string): void {
  if (existsSync(folder)) return;
  makeOpenFolder(path.dirname(folder));
  mkdirSync(folder, { recursive: true });
  if (serverUser) chmodSync(folder, 0o755);
}

/** Makes `folder` appear whole or not at all. Of several processes that race to make it, one wins. */
export async function makeOnce(folder: string, fill: (draft: string) => Promise<void>): Promise<void> {
  if (existsSync(folder)) return;
  const draft = `${folder}.${randomUUID()}`;
  try {
    await fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
