// The numbers that a user can give a run, as rows that readSetting checks.
import { readSetting, type NumberSetting } from '../../core-sim/setting.ts';
import { DEFAULT_MAX_INSTRUCTIONS } from '../../core-sim/workload.ts';

export const runOptions = {
  maxInstructions: {
    type: 'integer',
    default: DEFAULT_MAX_INSTRUCTIONS,
    min: 1,
    max: 1e15,
    unit: 'instructions',
    meaning: 'A run fails once it passes this many instructions.',
  },
  exitCode: {
    type: 'integer',
    default: 0,
    min: -(2 ** 31),
    max: 2 ** 32 - 1,
    unit: '',
    meaning: 'The exit code that the program must give.',
  },
} as const satisfies Record<string, NumberSetting>;

export function readMaxInstructions(written: unknown): number | undefined {
  if (written === undefined) return undefined;
  return Number(readSetting('maxInstructions', runOptions.maxInstructions, written));
}

/** Results hold exit codes unsigned, so -1 means the same 32 bits. */
export function readExitCode(written: unknown): number {
  return Number(readSetting('exitCode', runOptions.exitCode, written)) >>> 0;
}
