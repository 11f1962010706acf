/** The fingerprints of the code that results depend on. */
export interface Build {
  /** All of core-sim but the kernels' own folders. */
  readonly simulator: string;
  /** Built-in kernels' own folders, by name. */
  readonly kernels: Readonly<Record<string, string>>;
}

/** Why a worker's results would not be those that a sweep's keys stand for; undefined if they would be. */
export function whyDifferent(worker: Build, sweep: Build): string | undefined {
  const brief = (fingerprint: string): string => fingerprint.split('-')[0];
  if (worker.simulator !== sweep.simulator) {
    return `the sweep needs simulator ${brief(sweep.simulator)} and the worker has ${brief(worker.simulator)}`;
  }
  const kernel = Object.keys(sweep.kernels).find((name) => worker.kernels[name] !== sweep.kernels[name]);
  return kernel === undefined ? undefined : `the worker's ${kernel} kernel is not the one that the sweep needs`;
}
