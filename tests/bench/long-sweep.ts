import { writeFileSync } from 'node:fs';
import path from 'node:path';

const DESIGNS_PER_LATENCY = 128;
const MOST_LATENCIES = 1000;
const MOST_GROWTH = 8;

function sweepOf(latencies: number): string {
  return `
sweep:
  vlen: [512, 1024]
  loadLatency: { from: 1, to: ${latencies}, step: 1 }
  dualIssue: [off, on]
  mulLatency: [1, 2, 3, 4]
  lanes: [1, 2, 4, 8]
  beatsPerTick: [1, 2]
kernels: [gemm, sad, winograd]`;
}

/** Grows `folder`/sweep.yaml until `time` takes about `wanted` seconds, however fast this machine and the simulator are. */
export function growSweep(folder: string, wanted: number, time: () => number): { designs: number; seconds: number } {
  for (let latencies = 1; ;) {
    writeFileSync(path.join(folder, 'sweep.yaml'), sweepOf(latencies));
    const seconds = time();
    if (seconds >= 0.8 * wanted || latencies === MOST_LATENCIES)
      return { designs: DESIGNS_PER_LATENCY * latencies, seconds };
    latencies = Math.min(Math.ceil(latencies * Math.min(MOST_GROWTH, wanted / seconds)), MOST_LATENCIES);
  }
}
