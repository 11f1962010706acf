import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { packageRoot } from '../../orchestrator/package-root.ts';

const cliScript = path.join(packageRoot, 'dist/orchestrator/cli/main.js');

/** The wall-clock seconds that a program takes in `folder`, start-up included. It must succeed. */
export function timeCommand(folder: string, program: string, args: readonly string[]): number {
  // A benchmark never writes to the user's own store.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('RVSWEEP_'));
  const env = { ...Object.fromEntries(inherited), RVSWEEP_ROOT_HOME: folder };
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} ended with status ${status}:\n${String(stderr)}`);
  return (performance.now() - start) / 1000;
}

export function timeCli(folder: string, args: readonly string[]): number {
  return timeCommand(folder, process.execPath, [cliScript, ...args]);
}
