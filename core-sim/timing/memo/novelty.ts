import { mix } from './list-numbers.ts';

/** Two cores move in step if the steps that were new to just one of them are at most this share of those new to either. */
const MOST_DISAGREEMENT = 0.05;

function moveInStep(a: readonly number[], b: readonly number[]): boolean {
  let shared = 0;
  for (let inA = 0, inB = 0; inA < a.length && inB < b.length;) {
    const order = a[inA] - b[inB];
    if (order === 0) shared++;
    if (order <= 0) inA++;
    if (order >= 0) inB++;
  }
  return shared >= (a.length + b.length - shared) * (1 - MOST_DISAGREEMENT);
}

/**
 * Of the steps that a group has worked out, which were new to each core, and so would have been worked out for it alone.
 * It goes by hashes, since it only steers what is remembered together.
 */
export class Novelty {
  /** Steps worked out for nothing but the sake of other cores, for the average core. */
  waste = 0;
  private readonly seen = new Set<number>();
  private readonly newSteps: number[][];
  private count = 0;

  constructor(size: number) {
    this.newSteps = Array.from({ length: size }, () => []);
  }

  get words(): number {
    return 4 * this.seen.size;
  }

  /** For each core, a hash of the step, its own state and what it read. */
  note(hashes: readonly number[]): void {
    hashes.forEach((hash, core) => {
      const { size } = this.seen;
      if (this.seen.add(mix(hash, core) >> 2).size > size) this.newSteps[core].push(this.count);
      else this.waste += 1 / hashes.length;
    });
    this.count++;
  }

  /** The positions of the cores, in sets that move in step: they may differ in a latency that the hot code never meets. */
  clusters(): number[][] {
    const clusters: number[][] = [];
    this.newSteps.forEach((steps, core) => {
      const cluster = clusters.find(([first]) => moveInStep(this.newSteps[first], steps));
      if (cluster) cluster.push(core);
      else clusters.push([core]);
    });
    return clusters;
  }
}
