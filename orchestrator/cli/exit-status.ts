export const exitStatus = {
  done: 0,
  /** A regression, a failed point or a faulting program. */
  failed: 1,
  badInput: 2,
  unreachable: 3,
} as const;

/** For a sweep that is no longer running. One that was cancelled has points pending. */
export function statusOfSweep({ failed, pending }: { readonly failed: number; readonly pending: number }): number {
  return failed + pending > 0 ? exitStatus.failed : exitStatus.done;
}
