// Sweeps of about a minute, made of long points or of a great many short ones.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Settings } from '../../core-sim/setting.ts';
import { LARGE } from './speed-programs.ts';

const DESIGNS_PER_LATENCY = 128;
const MOST_LATENCIES = 1000;
const MOST_GROWTH = 8;

type Sizes = Readonly<Record<string, Settings>>;

/** The kernels at the sizes at which they are timed beside QEMU, and at their default sizes. */
export const kernelSizes: Readonly<Record<string, Sizes>> = {
  'large kernels': LARGE,
  'small kernels': { gemm: {}, sad: {}, winograd: {} },
};

function sweepOf(sizes: Sizes, latencies: number): string {
  return `
sweep:
  vlen: [512, 1024]
  loadLatency: { from: 1, to: ${latencies}, step: 1 }
  dualIssue: [off, on]
  mulLatency: [1, 2, 3, 4]
  lanes: [1, 2, 4, 8]
  beatsPerTick: [1, 2]
kernels: ${JSON.stringify(Object.entries(sizes).map(([name, values]) => ({ name, with: values })))}`;
}

/** Grows `folder`/sweep.yaml until `time` takes about `wanted` seconds, however fast this machine and the simulator are. */
export function growSweep(
  folder: string,
  sizes: Sizes,
  wanted: number,
  time: () => number,
): { designs: number; seconds: number } {
  for (let latencies = 1; ;) {
    writeFileSync(path.join(folder, 'sweep.yaml'), sweepOf(sizes, latencies));
    const seconds = time();
    if (seconds >= 0.8 * wanted || latencies === MOST_LATENCIES)
      return { designs: DESIGNS_PER_LATENCY * latencies, seconds };
    latencies = Math.min(Math.ceil(latencies * Math.min(MOST_GROWTH, wanted / seconds)), MOST_LATENCIES);
  }
}
