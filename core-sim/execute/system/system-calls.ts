import { fileCalls } from './calls/files.ts';
import { memoryCalls } from './calls/memory.ts';
import { processCalls } from './calls/process.ts';
import { timeCalls } from './calls/time.ts';
import { ProgramStop } from './program-stop.ts';
import { argumentOf, type Caller, type SystemCall } from './system-call.ts';

const rows: readonly SystemCall[] = [...fileCalls, ...memoryCalls, ...processCalls, ...timeCalls];

/** By their numbers on Linux. */
export const systemCalls: ReadonlyMap<number, SystemCall> = new Map(rows.map((row) => [row.number, row]));

const WHY_MISSING: Readonly<Record<number, string>> = {
  198: 'socket: a program has no network',
  220: 'clone: a program has one thread',
  221: 'execve: a program cannot start another',
  435: 'clone3: a program has one thread',
};

export function serveSystemCall(caller: Caller, number: number, args: Iterable<bigint>): bigint {
  const row = systemCalls.get(number);
  if (!row) {
    const why = WHY_MISSING[number] ?? 'the number goes in a7, and 93 is exit';
    throw new ProgramStop('trap', `system call ${number} is not supported (${why})`);
  }
  return BigInt(row.serve(caller, ...Array.from(args, (value) => argumentOf(caller.hart, value))));
}
