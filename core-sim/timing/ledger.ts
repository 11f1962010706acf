import { type VectorUnit, vectorUnits } from '../machine/vector-pipes.ts';
import type { Counts } from '../result.ts';
import { type Cause, causeNames } from './causes.ts';

export const scalarUnits = ['alu', 'multiply', 'divide', 'memory', 'float', 'floatDivide'] as const;

export type ScalarUnit = (typeof scalarUnits)[number];

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);
const unitNames = [...scalarUnits, ...vectorUnits.map((unit) => `vector${capitalised(unit)}`)];
const eventNames = ['redirects'] as const;

/** A position in the ledger. Those of the causes come first. */
export type Account = number;

const FIRST_UNIT = causeNames.length;
const FIRST_EVENT = FIRST_UNIT + unitNames.length;
const ACCOUNTS = FIRST_EVENT + eventNames.length;

export const scalarUnitAccount = (unit: ScalarUnit): Account => FIRST_UNIT + scalarUnits.indexOf(unit);
export const vectorUnitAccount = (unit: VectorUnit): Account =>
  FIRST_UNIT + scalarUnits.length + vectorUnits.indexOf(unit);
export const eventAccount = (event: (typeof eventNames)[number]): Account => FIRST_EVENT + eventNames.indexOf(event);

export function countsOf(names: readonly string[], amounts: ArrayLike<number>): Counts {
  return Object.fromEntries(
    names.map((name, index) => [name, amounts[index]] as const).filter(([, amount]) => amount > 0),
  );
}

/** Turns slots into whole cycles with the same total: the causes that lose most by rounding down round up. */
function wholeCycles(slots: readonly number[], issueWidth: number): number[] {
  const cycles = slots.map((amount) => Math.floor(amount / issueWidth));
  const leftOver = slots.reduce((sum, amount) => sum + (amount % issueWidth), 0) / issueWidth;
  const byRemainder = [...slots.keys()].sort((a, b) => (slots[b] % issueWidth) - (slots[a] % issueWidth));
  for (const cause of byRemainder.slice(0, leftOver)) cycles[cause]++;
  return cycles;
}

export interface Totals {
  readonly cycles: number;
  readonly stalls: Counts;
  readonly units: Counts;
  readonly counters: Counts;
}

/** What a core has spent: issue slots by cause, busy cycles by unit, and events. */
export class Ledger {
  readonly amounts = new Float64Array(ACCOUNTS);
  /** Slots of every cause, measured or not. */
  elapsedSlots = 0;
  /** Off outside the function being measured. */
  measuring = true;

  charge(cause: Cause, slots: number): void {
    this.elapsedSlots += slots;
    this.add(cause, slots);
  }

  add(account: Account, amount: number): void {
    if (this.measuring) this.amounts[account] += amount;
  }

  totals(issueWidth: number): Totals {
    const cycles = wholeCycles([...this.amounts.subarray(0, FIRST_UNIT)], issueWidth);
    return {
      cycles: cycles.reduce((sum, amount) => sum + amount),
      stalls: countsOf(causeNames, cycles),
      units: countsOf(unitNames, this.amounts.subarray(FIRST_UNIT)),
      counters: countsOf(eventNames, this.amounts.subarray(FIRST_EVENT)),
    };
  }
}
