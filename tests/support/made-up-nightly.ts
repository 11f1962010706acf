// Nightly runs with chosen numbers, for tests that need no simulation.
import type { Snapshot, SnapshotPoint } from '../../orchestrator/nightly/snapshot.ts';

/** `outcome` is its cycles, or why it failed. */
export function madeUpPoint(outcome: number | string, changes: Partial<SnapshotPoint> = {}): SnapshotPoint {
  const result = typeof outcome === 'string' ? { failure: outcome } : { cycles: outcome, stalls: { issue: outcome } };
  const name = { kernel: 'gemm', variant: 'rvv', with: { n: 8 }, parameters: { lanes: 2 } };
  return { ...name, ...result, program: 'original', ...changes } as SnapshotPoint;
}

export function madeUpSnapshot(points: readonly SnapshotPoint[], changes: Partial<Snapshot> = {}): Snapshot {
  return {
    simulator: 'original',
    machines: { core: { lanes: 1, loadLatency: 2 } },
    designs: [{ parameters: { lanes: 2 }, machine: 'core', overrides: { lanes: 2 } }],
    points,
    ...changes,
  };
}
