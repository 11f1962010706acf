export const exitStatus = {
  done: 0,
  /** A regression, a failed point or a faulting program. */
  failed: 1,
  badInput: 2,
  unreachable: 3,
} as const;
