import type { Cause } from './causes.ts';

/**
 * The first cycle in which something may happen, with the reason that it may not happen sooner. The cause is the
 * fraction, so `Math.max` of two stamps keeps the cause that binds, and adding cycles to one keeps its cause.
 */
export type Stamp = number;

export const CAUSE_SCALE = 64;

/** Earlier than any cycle. */
export const LONG_AGO: Stamp = -Infinity;

export function stamp(cycle: number, cause: Cause): Stamp {
  return cycle + cause / CAUSE_SCALE;
}

export function cycleOf(when: Stamp): number {
  return Math.floor(when);
}

export function causeOf(when: Stamp): Cause {
  return (when - Math.floor(when)) * CAUSE_SCALE;
}
