import { customUnits } from '../extensions/custom-extension.ts';
import { type PipeUnit, type VectorUnit, vectorUnits } from '../machine/vector-pipes.ts';
import type { Counts } from '../result.ts';
import { type Cause, causeNames } from './causes.ts';
import type { CoreObserver } from './observer.ts';

export const scalarUnits = ['alu', 'multiply', 'divide', 'memory', 'float', 'floatDivide'] as const;

export type ScalarUnit = (typeof scalarUnits)[number];

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);
/** As a result's `units` has it. */
export const vectorUnitName = (unit: VectorUnit): string => `vector${capitalised(unit)}`;
const unitNames = [...scalarUnits, ...vectorUnits.map(vectorUnitName), ...customUnits];
const pipeUnits: readonly PipeUnit[] = [...vectorUnits, ...customUnits];
/** All but the first are the cycles in which an out-of-order core could not issue for want of that entry. */
export const eventNames = [
  'redirects',
  'windowFull',
  'renamingFull',
  'stationFull',
  'loadQueueFull',
  'storeQueueFull',
] as const;

export type EventName = (typeof eventNames)[number];

/** A position in the ledger. Those of the causes come first. */
export type Account = number;

const FIRST_UNIT = causeNames.length;
const FIRST_EVENT = FIRST_UNIT + unitNames.length;
const ELAPSED_SLOTS = FIRST_EVENT + eventNames.length;
const ACCOUNTS = ELAPSED_SLOTS + 1;

export const scalarUnitAccount = (unit: ScalarUnit): Account => FIRST_UNIT + scalarUnits.indexOf(unit);
export const vectorUnitAccount = (unit: PipeUnit): Account => FIRST_UNIT + scalarUnits.length + pipeUnits.indexOf(unit);
export const eventAccount = (event: EventName): Account => FIRST_EVENT + eventNames.indexOf(event);

export function countsOf(names: readonly string[], amounts: ArrayLike<number>): Counts {
  return Object.fromEntries(
    names.map((name, index) => [name, amounts[index]] as const).filter(([, amount]) => amount > 0),
  );
}

const sum = (amounts: readonly number[]): number => amounts.reduce((total, amount) => total + amount, 0);

/** Turns slots into whole cycles that add up to `total`: the entries that lose most by rounding down round up. */
export function wholeCycles(slots: readonly number[], issueWidth: number, total = sum(slots) / issueWidth): number[] {
  const cycles = slots.map((amount) => Math.floor(amount / issueWidth));
  const byRemainder = [...slots.keys()].sort((a, b) => (slots[b] % issueWidth) - (slots[a] % issueWidth));
  for (const entry of byRemainder.slice(0, total - sum(cycles))) cycles[entry]++;
  return cycles;
}

export interface Totals {
  readonly cycles: number;
  readonly stalls: Counts;
  readonly units: Counts;
  readonly counters: Counts;
}

/** Pairs of an account and what was added to it. */
export type LedgerEntries = readonly number[];

/** What a core has spent: issue slots by cause, busy cycles by unit, and events. */
export class Ledger {
  private amounts = new Float64Array(ACCOUNTS);
  private readonly aside = new Float64Array(ACCOUNTS);
  /** Off outside the function being measured. */
  measuring = true;
  private readonly observer: CoreObserver | undefined;

  constructor(observer?: CoreObserver) {
    this.observer = observer;
  }

  /** Slots of every cause, measured or not. */
  get elapsedSlots(): number {
    return this.amounts[ELAPSED_SLOTS];
  }

  charge(cause: Cause, slots: number): void {
    this.amounts[ELAPSED_SLOTS] += slots;
    this.add(cause, slots);
    this.observer?.charged(cause, slots);
  }

  add(account: Account, amount: number): void {
    if (this.measuring) this.amounts[account] += amount;
  }

  /** Gives what `run` adds, instead of adding it. */
  setAside(run: () => void): LedgerEntries {
    const { amounts, aside } = this;
    this.amounts = aside.fill(0);
    run();
    this.amounts = amounts;
    const entries: number[] = [];
    for (let account = 0; account < ACCOUNTS; account++)
      if (aside[account] !== 0) entries.push(account, aside[account]);
    return entries;
  }

  repeat(entries: LedgerEntries, times: number): void {
    for (let index = 0; index < entries.length; index += 2) this.amounts[entries[index]] += entries[index + 1] * times;
  }

  totals(issueWidth: number): Totals {
    const cycles = wholeCycles([...this.amounts.subarray(0, FIRST_UNIT)], issueWidth);
    return {
      cycles: sum(cycles),
      stalls: countsOf(causeNames, cycles),
      units: countsOf(unitNames, this.amounts.subarray(FIRST_UNIT)),
      counters: countsOf(eventNames, this.amounts.subarray(FIRST_EVENT)),
    };
  }
}
