// Runs the built command as a user would. `npm run build` must have run.
import { type ChildProcessWithoutNullStreams, spawn, type SpawnOptionsWithoutStdio } from 'node:child_process';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { packageRoot } from '../../orchestrator/package-root.ts';
import { temporaryFolder } from './folder.ts';

export const cliScript = path.join(packageRoot, 'dist/orchestrator/cli/main.js');

export interface CliOptions {
  /** Where it runs; a new, empty folder if unset. */
  readonly cwd?: string;
  /** The command of another install. */
  readonly script?: string;
  /** Added to this process's environment, from which every RVSWEEP_ variable is dropped. */
  readonly env?: Readonly<Record<string, string>>;
}

export interface CliResult {
  /** Null if a signal ended it. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunningCli {
  readonly child: ChildProcessWithoutNullStreams;
  /** What it has printed so far. */
  readonly output: { readonly stdout: string; readonly stderr: string };
  readonly finished: Promise<CliResult>;
}

/** Starts any program. If it outlives the running test, it is stopped. */
export function startProcess([program, ...args]: readonly string[], options: SpawnOptionsWithoutStdio): RunningCli {
  const child = spawn(program, args, options);
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  const finished = new Promise<CliResult>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
  onTestFinished(async () => {
    child.kill();
    await finished;
  });
  return { child, output, finished };
}

export function startCli(args: readonly string[], options: CliOptions = {}): RunningCli {
  const { cwd = temporaryFolder(), script = cliScript, env } = options;
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('RVSWEEP_')));
  return startProcess([process.execPath, script, ...args], { cwd, env: { ...inherited, ...env } });
}

export function runCli(args: readonly string[], options?: CliOptions): Promise<CliResult> {
  return startCli(args, options).finished;
}
