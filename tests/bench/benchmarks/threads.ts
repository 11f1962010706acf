// Two threads against one on a long sweep: whole runs of the command, with the embedded Postgres.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Figure } from '../benchmark.ts';
import { timeCli } from '../time-command.ts';

const LONG_SECONDS = 40;
const FIRST_SIZE = 16;

function timeSweep(folder: string, size: number, threads: number): number {
  const sweep = `
sweep: { dualIssue: [off, on], vlen: [512, 1024], lanes: [1, 2, 4], readPorts: [2, 4], beatsPerTick: [1, 2, 4] }
kernels: [{ name: gemm, with: { n: ${size} } }]`;
  writeFileSync(path.join(folder, 'sweep.yaml'), sweep);
  return timeCli(folder, ['run', 'sweep.yaml', '--fresh', '--threads', String(threads)]);
}

export async function measure(folder: string): Promise<Figure[]> {
  // The matrices grow until the sweep is long, however fast this machine and the simulator are. Work goes as size cubed.
  let size = FIRST_SIZE;
  let one = timeSweep(folder, size, 1);
  while (one < LONG_SECONDS) {
    size = Math.ceil(size * Math.min(2, Math.cbrt((1.5 * LONG_SECONDS) / one)));
    one = timeSweep(folder, size, 1);
  }
  const two = timeSweep(folder, size, 2);
  return [
    { name: `one thread (gemm n=${size})`, value: one, unit: 's' },
    { name: 'two threads', value: two, unit: 's' },
    { name: 'speedup', value: one / two, unit: '×', atLeast: 1.7 },
  ];
}
