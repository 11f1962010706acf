import { enqueue, type TimingState } from '../state.ts';

/** The coming cycles in which something is taken. Unlike a time at which it is next free, it leaves the gaps to others. */
export class Calendar {
  private readonly from: Float64Array;
  private readonly until: Float64Array;

  /** It forgets all but the latest `size` bookings. */
  constructor(size: number, state: TimingState) {
    this.from = state.stamps(size);
    this.until = state.stamps(size);
  }

  book(cycle: number, cycles: number): void {
    const { from, until } = this;
    if (until[until.length - 1] === cycle) {
      until[until.length - 1] += cycles;
    } else {
      enqueue(from, cycle);
      enqueue(until, cycle + cycles);
    }
  }

  firstFree(cycle: number): number {
    const { from, until } = this;
    for (let index = 0; index < from.length; index++) {
      if (from[index] <= cycle && cycle < until[index]) return this.firstFree(until[index]);
    }
    return cycle;
  }

  /** The cycle after `count` free ones have passed, from `cycle` on. */
  after(cycle: number, count: number): number {
    if (this.until[this.until.length - 1] <= cycle) return cycle + count;
    let next = cycle;
    for (let passed = 0; passed < count; passed++) next = this.firstFree(next) + 1;
    return next;
  }
}
