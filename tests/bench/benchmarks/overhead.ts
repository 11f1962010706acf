// A whole `rvsweep run` on one thread, against a bare loop that simulates the same points and keeps nothing.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageRoot } from '../../../orchestrator/package-root.ts';
import type { Figure } from '../benchmark.ts';
import { timeCli, timeCommand } from '../time-command.ts';

const LONG_SECONDS = 60;
const MACHINES_PER_BATCH = 64;
const MOST_LATENCIES = 1000;

const built = (file: string): string => JSON.stringify(pathToFileURL(path.join(packageRoot, 'dist', file)).href);

const bareLoop = `
import { executionKey } from ${built('core-sim/machine/resolve.js')};
import { simulateBatch } from ${built('core-sim/simulate.js')};
import { loadPlan } from ${built('orchestrator/plan/load-plan.js')};

const executions = new Map();
for (const { machine, points } of (await loadPlan('sweep.yaml')).designs()) {
  for (const { benchmark, variant, workload } of points) {
    const key = [benchmark, variant, executionKey(machine)].join();
    if (!executions.has(key)) executions.set(key, { workload, machines: [] });
    executions.get(key).machines.push(machine);
  }
}
for (const { workload, machines } of executions.values()) {
  while (machines.length > 0) simulateBatch(workload, machines.splice(0, ${MACHINES_PER_BATCH}));
}`;

/** Each latency adds 64 machines at each vlen. */
function timeBareLoop(folder: string, latencies: number): number {
  const sweep = `
sweep:
  vlen: [512, 1024]
  loadLatency: { from: 1, to: ${latencies}, step: 1 }
  dualIssue: [off, on]
  mulLatency: [1, 2, 3, 4]
  lanes: [1, 2, 4, 8]
  beatsPerTick: [1, 2]
kernels: [{ name: gemm, with: { n: 96 } }, sad, winograd]`;
  writeFileSync(path.join(folder, 'sweep.yaml'), sweep);
  return timeCommand(folder, process.execPath, ['bare-loop.mjs']);
}

export async function measure(folder: string): Promise<Figure[]> {
  writeFileSync(path.join(folder, 'bare-loop.mjs'), bareLoop);
  // The sweep grows until it is long, however fast this machine and the simulator are.
  let latencies = 1;
  let bare = timeBareLoop(folder, latencies);
  while (bare < 0.8 * LONG_SECONDS && latencies < MOST_LATENCIES) {
    latencies = Math.min(Math.ceil(latencies * Math.min(8, LONG_SECONDS / bare)), MOST_LATENCIES);
    bare = timeBareLoop(folder, latencies);
  }
  // The store is made once in its life, so that is left out. Starting and stopping its server are not.
  mkdirSync(path.join(folder, '.rvsweep'));
  timeCli(folder, ['status']);
  const whole = timeCli(folder, ['run', 'sweep.yaml', '--threads', '1']);
  return [
    { name: `bare loop (${2 * MACHINES_PER_BATCH * latencies} designs)`, value: bare, unit: 's' },
    { name: 'rvsweep run', value: whole, unit: 's' },
    { name: 'cost of queue and store', value: 100 * (whole / bare - 1), unit: '%', atMost: 10 },
  ];
}
