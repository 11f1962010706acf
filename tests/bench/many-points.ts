// Sweeps of tiny points, in which planning, queueing, storing and reporting weigh the most.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { measureCli, timeCli } from './time-command.ts';

/** Four executions: two variants at two values of vlen. `points` is a multiple of 2,000. */
function sweepOf(points: number): string {
  return `
sweep:
  vlen: [256, 512]
  loadLatency: { from: 1, to: 20, step: 1 }
  mulLatency: { from: 1, to: 25, step: 1 }
  vectorLoadLatency: { from: 1, to: ${points / 2000}, step: 1 }
kernels: [{ name: gemm, variants: [scalar, rvv], with: { n: 4 } }]`;
}

/** A whole `rvsweep run`, report included, on an embedded store that exists and is empty. */
export function runManyPoints(parent: string, points: number): { seconds: number; mebibytes: number } {
  const folder = path.join(parent, String(points));
  mkdirSync(path.join(folder, '.rvsweep'), { recursive: true });
  writeFileSync(path.join(folder, 'sweep.yaml'), sweepOf(points));
  timeCli(folder, ['status']);
  return measureCli(folder, ['run', 'sweep.yaml', '--threads', '2']);
}
