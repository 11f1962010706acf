// Single-ported banks of the memory nearest the core: a scratchpad, or the data cache if there is one.
import { Bookings } from '../bookings.ts';
import type { Clock, TimingState } from '../state.ts';
import type { AccessWatcher } from './traffic-probes.ts';

export interface BankShape {
  readonly count: number;
  /** In a run of neighbouring addresses that one bank holds, and in the word that it moves in a cycle. */
  readonly runBytes: number;
  readonly wordBytes: number;
}

/** An instruction's use of the banks is one number: a bit for each that it touches, then the words in the busiest. */
const BANK_BITS = 16;
const MOST_WORDS = 2 ** 15 - 1;

export const busiestBankWords = (use: number): number => use >> BANK_BITS;

/** Finds each instruction's use. Neighbouring elements in one word share it. */
export class BankCounter implements AccessWatcher {
  private readonly shape: BankShape;
  private readonly words: Int32Array;
  private latestWord = -1;

  constructor(shape: BankShape) {
    this.shape = shape;
    this.words = new Int32Array(shape.count);
  }

  access(address: number, bytes: number): void {
    const { count, runBytes, wordBytes } = this.shape;
    const start = address >>> 0;
    for (let word = start - (start % wordBytes); bytes > 0 && word < start + bytes; word += wordBytes) {
      if (word !== this.latestWord) this.words[Math.floor(word / runBytes) % count]++;
      this.latestWord = word;
    }
  }

  finishAccess(): number {
    const { words } = this;
    let [touched, busiest] = [0, 0];
    for (let bank = 0; bank < words.length; bank++) {
      if (words[bank] > 0) touched |= 1 << bank;
      busiest = Math.max(busiest, words[bank]);
      words[bank] = 0;
    }
    this.latestWord = -1;
    return touched | (Math.min(busiest, MOST_WORDS) << BANK_BITS);
  }
}

const MOST_BOOKINGS = 256;

/** When the banks are free. An access holds all those that it touches for as long as the busiest works. */
export class MemoryBanks {
  private readonly banks: readonly Bookings[];

  constructor(count: number, state: TimingState, clock: Clock) {
    this.banks = Array.from({ length: count }, () => new Bookings(1, MOST_BOOKINGS, state, clock));
  }

  firstFree(use: number, from: number, cycles: number): number {
    const { banks } = this;
    let start = from;
    for (let bank = 0; bank < banks.length; bank++) {
      if ((use & (1 << bank)) === 0) continue;
      const free = banks[bank].firstFree(start, cycles);
      // Those that were free before must be asked again.
      if (free > start) [start, bank] = [free, -1];
    }
    return start;
  }

  /** Gives the first of the cycles. */
  take(use: number, from: number, cycles: number): number {
    const start = this.firstFree(use, from, cycles);
    for (let bank = 0; bank < this.banks.length; bank++) if (use & (1 << bank)) this.banks[bank].book(start, cycles);
    return start;
  }
}
