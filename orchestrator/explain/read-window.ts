import type { WindowChoice } from '../../core-sim/explain/explainer.ts';
import { InputError } from '../../core-sim/input-error.ts';
import { readNumber, readSetting } from '../../core-sim/setting.ts';

function readStart(written: string): WindowChoice['from'] {
  if (/^[a-z_.$]/i.test(written)) return { label: written };
  // Cycles are printed with commas, and may be pasted with them.
  const number = readNumber(written.replaceAll(',', ''));
  if (number === undefined || !Number.isSafeInteger(number) || number < 0)
    throw new InputError(`a timeline starts from a cycle, a label or an address in hex, not "${written}"`);
  return /^0x/i.test(written) ? { address: number } : { cycle: number };
}

/** A timeline's window, from what a user wrote for its start and its length. Throws an InputError. */
export function readWindow(from: string | undefined, cycles: string | number, mostCycles: number): WindowChoice {
  const length = { type: 'integer', min: 1, max: mostCycles, default: 1, unit: 'cycles', meaning: '' } as const;
  return {
    from: from === undefined ? undefined : readStart(from.trim()),
    cycles: Number(readSetting("a timeline's number of cycles", length, cycles)),
  };
}
