// A copy of the built package whose threads can be held, crashed or hung. Its core-sim, and so its results, are real.
import { appendFileSync, cpSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { beforeAll } from 'vitest';
import { packageRoot } from '../../orchestrator/package-root.ts';

/** A thread writes this to standard error when it stops at the gate. */
export const HELD = 'held at the gate';

/** With RIG_FAULTS, a machine with this mulLatency ends its thread, and one with the next never finishes. */
export const CRASHING_LATENCY = 7;
export const HANGING_LATENCY = 8;

// A thread does its first job, and then waits for as long as the file RIG_GATE exists.
const riggedTask = `
import { existsSync, writeSync } from 'node:fs';
import { runSimulationTask as simulate } from './real-task.js';

const { RIG_GATE, RIG_FAULTS } = process.env;
const sleep = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
let jobs = 0;

export function runSimulationTask(task) {
  if (RIG_GATE && ++jobs === 2) {
    writeSync(2, '${HELD}\\n');
    while (existsSync(RIG_GATE)) sleep(20);
  }
  if (!RIG_FAULTS) return simulate(task);
  const has = (latency) => task.designs.some(({ overrides }) => overrides.mulLatency === latency);
  if (has(${CRASHING_LATENCY})) process.exit(1);
  if (has(${HANGING_LATENCY})) {
    Atomics.add(task.pulse, 0, 1);
    sleep(Infinity);
  }
  // With no pulse the thread counts as not started, so a busy machine cannot make a sound job look hung.
  return simulate({ ...task, pulse: new Int32Array(1) });
}`;

/** Call it at the top of a test file. `changed` is a file of core-sim that is to differ from the real one. */
export function useRiggedInstall(changed?: string): { script: string } {
  const install = { script: '' };
  beforeAll(() => {
    const root = mkdtempSync(path.join(tmpdir(), 'rvsweep-install-'));
    const inCopy = (file: string) => path.join(root, file);
    for (const file of ['dist', 'package.json'])
      cpSync(path.join(packageRoot, file), inCopy(file), { recursive: true });
    for (const folder of ['node_modules', 'configs']) symlinkSync(path.join(packageRoot, folder), inCopy(folder));
    renameSync(inCopy('dist/workers/simulation-task.js'), inCopy('dist/workers/real-task.js'));
    writeFileSync(inCopy('dist/workers/simulation-task.js'), riggedTask);
    if (changed) appendFileSync(inCopy(`dist/core-sim/${changed}`), '\n');
    install.script = inCopy('dist/orchestrator/cli/main.js');
    return () => rmSync(root, { recursive: true, force: true });
  });
  return install;
}
