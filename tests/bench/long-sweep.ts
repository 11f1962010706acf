// Sweeps of about a minute, of large kernels on a few machines, or of small ones on a great many.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { LARGE } from './speed-programs.ts';

const MOST_ROUNDS = 1000;
const MOST_GROWTH = 8;

export interface SweepShape {
  readonly title: string;
  readonly pointsPerRound: number;
  readonly text: (rounds: number) => string;
}

const MACHINES = { dualIssue: [false, true], mulLatency: [1, 2, 3, 4], lanes: [1, 2, 4, 8], beatsPerTick: [1, 2] };
const upTo = (last: number): object => ({ from: 1, to: last, step: 1 });

export const sweepShapes: readonly SweepShape[] = [
  {
    title: 'many programs',
    pointsPerRound: 64 * 6,
    text: (rounds) => {
      const kernels = Object.entries(LARGE).map(([name, size]) => ({ name, with: { ...size, seed: upTo(rounds) } }));
      return JSON.stringify({ sweep: MACHINES, kernels });
    },
  },
  {
    title: 'many machines',
    pointsPerRound: 128 * 6,
    text: (rounds) => {
      const sweep = { vlen: [512, 1024], loadLatency: upTo(rounds), ...MACHINES };
      return JSON.stringify({ sweep, kernels: Object.keys(LARGE) });
    },
  },
];

/** Grows `folder`/sweep.yaml until `time` takes about `wanted` seconds, however fast this machine and the simulator are. */
export function growSweep(
  folder: string,
  shape: SweepShape,
  wanted: number,
  time: () => number,
): { points: number; seconds: number } {
  for (let rounds = 1; ;) {
    writeFileSync(path.join(folder, 'sweep.yaml'), shape.text(rounds));
    const seconds = time();
    if (seconds >= 0.8 * wanted || rounds === MOST_ROUNDS) return { points: shape.pointsPerRound * rounds, seconds };
    rounds = Math.min(Math.ceil(rounds * Math.min(MOST_GROWTH, wanted / seconds)), MOST_ROUNDS);
  }
}
