// A small sweep of real programs, the processes that work on it, and the rows that they must leave.
import { chmodSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, vi } from 'vitest';
import { packageRoot } from '../../orchestrator/package-root.ts';
import { loadPlan } from '../../orchestrator/plan/load-plan.ts';
import { submitSweep } from '../../orchestrator/run/submit-sweep.ts';
import type { Store } from '../../prisma/open-store.ts';
import { readCounts } from '../../prisma/store/read-sweeps.ts';
import { readFingerprints } from '../../workers/fingerprints.ts';
import { type RunningCli, startCli } from './cli.ts';
import { type Files, temporaryFolder } from './folder.ts';
import { query } from './postgres.ts';
import { HELD } from './rigged-install.ts';

/** Four executions of three machines each. The exit code tells the executions apart, and the cycles the machines. */
export const sweepFiles = {
  'sweep.yaml': 'sweep: { vlen: [128, 256, 512, 1024], loadLatency: [2, 3, 4] }\nkernels: [{ file: load.s }]',
  'load.s': 'main:\n  lw a0, -4(sp)\n  csrr a1, vlenb\n  add a0, a0, a1\n  ret\n',
};
export const SWEEP_POINTS = 12;

type Environment = Readonly<Record<string, string>>;

export function waitUntil(condition: () => unknown): Promise<unknown> {
  return vi.waitUntil(condition, { timeout: 150_000, interval: 100 });
}

/** Waits for something that a command should come to, and fails at once if the command ends first. */
export async function waitDuring({ child, output }: RunningCli, condition: () => unknown): Promise<void> {
  await waitUntil(() => child.exitCode !== null || condition());
  expect(child.exitCode, output.stderr).toBeNull();
}

export function waitForMessage(command: RunningCli, text: string): Promise<void> {
  return waitDuring(command, () => command.output.stderr.includes(text));
}

/** The events in a worker's log. */
export function logOf({ output }: RunningCli): Record<string, unknown>[] {
  const lines = output.stderr.split('\n').slice(0, -1);
  return lines.filter((line) => line !== HELD).map((line) => JSON.parse(line));
}

/** All that a store holds of its sweeps' outcomes, and of work under way. */
export async function rowsOf(url: string) {
  const [rows] = await query(
    url,
    `SELECT (SELECT json_agg(to_jsonb(p) - 'sweepId' ORDER BY index) FROM "Point" p) AS points,
            (SELECT json_agg(r ORDER BY key) FROM "Result" r) AS results,
            (SELECT json_agg(ARRAY[total, done, skipped, failed, ("finishedAt" IS NULL)::int]) FROM "Sweep") AS sweeps,
            (SELECT json_agg(b) FROM "Batch" b) AS batches`,
  );
  return rows;
}

/** Commands of one install with one environment. Workers run in an empty folder, far from the sweep's files. */
export function fleetOf({ script }: { script: string }, shared: Environment, files: Files = sweepFiles) {
  const cwd = temporaryFolder({ ...files, gate: '' });
  // Under root the embedded server runs as another user, and this keeps its data inside the folder.
  chmodSync(cwd, 0o755);
  const gate = path.join(cwd, 'gate');
  const start = (args: readonly string[], env?: Environment, folder = cwd) =>
    startCli(args, { script, cwd: folder, env: { RVSWEEP_ROOT_HOME: cwd, ...shared, ...env } });
  const worker = (env?: Environment, ...args: string[]) =>
    start(['worker', '--threads', '1', ...args], env, temporaryFolder());
  const run = (env?: Environment) => start(['run', 'sweep.yaml', '--threads', '1'], env);
  async function held(command: RunningCli): Promise<RunningCli> {
    await waitForMessage(command, HELD);
    return command;
  }
  return {
    cwd,
    start,
    worker,
    run,
    /** These have finished one job, and have another in hand until the gate opens. */
    heldWorker: (env?: Environment, ...args: string[]) => held(worker({ RIG_GATE: gate, ...env }, ...args)),
    heldRun: (env?: Environment) => held(run({ RIG_GATE: gate, ...env })),
    openGate: () => rmSync(gate),
    /** As `rvsweep submit` does, without the cost of a process. Gives a test of whether the sweep has finished. */
    async submit({ database }: Store, fresh = false) {
      const fingerprints = readFingerprints(path.join(packageRoot, 'dist/core-sim'));
      const { id } = await submitSweep(database, await loadPlan(path.join(cwd, 'sweep.yaml')), { fingerprints, fresh });
      return async () => (await readCounts(database, id)).pending === 0;
    },
  };
}
