import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { packageRoot } from '../../orchestrator/package-root.ts';

export const cliScript = path.join(packageRoot, 'dist/orchestrator/cli/main.js');

/** Makes a Node process write its peak memory, in kibibytes, to file descriptor 3. */
const REPORT_PEAK = `data:text/javascript,
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** A benchmark never writes to the user's own store. */
export function environmentFor(folder: string): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('RVSWEEP_'));
  return { ...Object.fromEntries(inherited), RVSWEEP_ROOT_HOME: folder };
}

function runCommand(folder: string, program: string, args: readonly string[]): { seconds: number; reported: string } {
  const start = performance.now();
  const { status, stderr, output } = spawnSync(program, args, {
    cwd: folder,
    env: environmentFor(folder),
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} ended with status ${status}:\n${String(stderr)}`);
  return { seconds: (performance.now() - start) / 1000, reported: String(output[3]) };
}

/** The wall-clock seconds that a program takes in `folder`, start-up included. It must succeed. */
export function timeCommand(folder: string, program: string, args: readonly string[]): number {
  return runCommand(folder, program, args).seconds;
}

export function timeCli(folder: string, args: readonly string[]): number {
  return timeCommand(folder, process.execPath, [cliScript, ...args]);
}

/** An embedded store is made once in its life, so benchmarks leave that out. Starting and stopping it stay in. */
export function makeStore(folder: string): void {
  mkdirSync(path.join(folder, '.rvsweep'), { recursive: true });
  timeCli(folder, ['status']);
}

/** As timeCli, with the peak memory of the process and its threads. */
export function measureCli(folder: string, args: readonly string[]): { seconds: number; mebibytes: number } {
  const { seconds, reported } = runCommand(folder, process.execPath, ['--import', REPORT_PEAK, cliScript, ...args]);
  return { seconds, mebibytes: Number(reported) / 1024 };
}

/** Noise only ever adds time. */
export function leastOf(tries: number, time: () => number): number {
  return Math.min(...Array.from({ length: tries }, time));
}
