/** Acceleration changes no result, so it is a setting of the process, and no part of a result's key. */
export function isAccelerationOn(): boolean {
  return !/^(off|no|false|0)$/i.test(process.env.RVSWEEP_ACCELERATE ?? '');
}
