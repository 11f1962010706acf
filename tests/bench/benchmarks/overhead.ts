// A whole `rvsweep run` on one thread, against a bare loop that simulates the same points and keeps nothing.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageRoot } from '../../../orchestrator/package-root.ts';
import { batchPolicy } from '../../../workers/batch-policy.ts';
import type { Figure } from '../benchmark.ts';
import { growSweep, sweepShapes } from '../long-sweep.ts';
import { makeStore, timeCli, timeCommand } from '../time-command.ts';

const LONG_SECONDS = 60;
/** Larger batches are quicker, so the bare loop has the largest that a job can. */
const MACHINES_PER_BATCH = batchPolicy(1).mostPoints;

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

export async function measure(folder: string): Promise<Figure[]> {
  writeFileSync(path.join(folder, 'bare-loop.mjs'), bareLoop);
  makeStore(folder);
  return sweepShapes.flatMap((shape) => {
    const { title } = shape;
    const timeBare = (): number => timeCommand(folder, process.execPath, ['bare-loop.mjs']);
    const { points, seconds: before } = growSweep(folder, shape, LONG_SECONDS, timeBare);
    const whole = timeCli(folder, ['run', 'sweep.yaml', '--threads', '1']);
    // A shared machine's speed drifts, so the bare loop runs on both sides.
    const bare = (before + timeBare()) / 2;
    return [
      { name: `${title}: bare loop (${points} points)`, value: bare, unit: 's' },
      { name: `${title}: rvsweep run`, value: whole, unit: 's' },
      { name: `${title}: cost of queue and store`, value: 100 * (whole / bare - 1), unit: '%', atMost: 10 },
    ];
  });
}
