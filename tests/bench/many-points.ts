// Sweeps of tiny points, in which planning, queueing, storing and reporting weigh the most.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { makeStore, measureCli } from './time-command.ts';

const PROGRAM = 'main:\n  lw a0, -4(sp)\n  mul a0, a0, a0\n  ret\n';

/** Four executions. `points` is a multiple of 2,000. */
function sweepOf(points: number): string {
  return `
sweep:
  vlen: [128, 256, 512, 1024]
  loadLatency: { from: 1, to: 20, step: 1 }
  mulLatency: { from: 1, to: 25, step: 1 }
  vectorLoadLatency: { from: 1, to: ${points / 2000}, step: 1 }
kernels: [{ file: tiny.s }]`;
}

/** A whole `rvsweep run`, report included, on an embedded store that exists and is empty. */
export function runManyPoints(parent: string, points: number): { seconds: number; mebibytes: number } {
  const folder = path.join(parent, String(points));
  makeStore(folder);
  writeFileSync(path.join(folder, 'sweep.yaml'), sweepOf(points));
  writeFileSync(path.join(folder, 'tiny.s'), PROGRAM);
  return measureCli(folder, ['run', 'sweep.yaml', '--threads', '2']);
}
