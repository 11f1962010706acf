/** How long a fault may last before something is done about it. */
export interface Timings {
  /** A worker that is silent for this long loses its jobs. */
  readonly lockMs: number;
  /** A thread that makes no progress for this long is stopped. */
  readonly hangMs: number;
  /** A command waits this long for a server that has gone. A worker waits for ever. */
  readonly outageMs: number;
}

export const DEFAULT_TIMINGS: Timings = { lockMs: 10_000, hangMs: 300_000, outageMs: 60_000 };

const HEARTBEATS_PER_LOCK = 5;

export function heartbeatMs({ lockMs }: Timings): number {
  return lockMs / HEARTBEATS_PER_LOCK;
}
