// Time is simulated. Every clock starts at zero with the program, and a cycle lasts one nanosecond.
import { answering, type Caller, storeWords, type SystemCall, systemCall } from '../system-call.ts';

export const NANOSECONDS_A_SECOND = 1e9;
const NANOSECONDS_A_MICROSECOND = 1e3;
/** `times` counts hundredths of a second. */
const NANOSECONDS_A_TICK = 1e7;

/** The `long` fields of `struct rusage` after the time in user mode. */
const OTHER_USAGE_FIELDS = 16;

const now = ({ hart }: Caller): number => hart.environment.cycles();

/** Whole seconds, and the rest in units of `unit` nanoseconds. */
function split(nanoseconds: number, unit: number): number[] {
  return [Math.floor(nanoseconds / NANOSECONDS_A_SECOND), Math.floor((nanoseconds % NANOSECONDS_A_SECOND) / unit)];
}

/** Stores a `timespec` or a `timeval`. Either takes two 64-bit words, on RV32 too. */
function storeTime({ hart }: Caller, address: number, nanoseconds: number, unit: number): number {
  if (address !== 0) storeWords(hart, address, split(nanoseconds, unit), 8);
  return 0;
}

const readClock: SystemCall['serve'] = (caller, _clock, address) => storeTime(caller, address, now(caller), 1);
const readResolution: SystemCall['serve'] = (caller, _clock, address) => storeTime(caller, address, 1, 1);

function readTimeOfDay(caller: Caller, address: number): number {
  return storeTime(caller, address, now(caller), NANOSECONDS_A_MICROSECOND);
}

function readTicks(caller: Caller, address: number): number {
  const ticks = Math.floor(now(caller) / NANOSECONDS_A_TICK);
  if (address !== 0) storeWords(caller.hart, address, [ticks, 0, 0, 0]);
  return ticks;
}

function readUsage(caller: Caller, _who: number, address: number): number {
  const others = Array<number>(OTHER_USAGE_FIELDS).fill(0);
  storeWords(caller.hart, address, [...split(now(caller), NANOSECONDS_A_MICROSECOND), ...others]);
  return 0;
}

/** A sleep returns at once, since it is no work for the core. */
export const timeCalls: readonly SystemCall[] = [
  answering('nanosleep', 101, 0),
  systemCall('clock_gettime', 113, readClock),
  systemCall('clock_getres', 114, readResolution),
  answering('clock_nanosleep', 115, 0),
  systemCall('times', 153, readTicks),
  systemCall('getrusage', 165, readUsage),
  systemCall('gettimeofday', 169, readTimeOfDay),
  systemCall('clock_gettime64', 403, readClock),
  systemCall('clock_getres_time64', 406, readResolution),
  answering('clock_nanosleep_time64', 407, 0),
];
