import { cycleOf } from './stamp.ts';
import { type Clock, insertInOrder, type TimingState } from './state.ts';

/** More than any resource has units. */
const SCALE = 64;

/** How many units of a resource are taken in each coming cycle. It leaves gaps to whoever asks later. */
export class Bookings {
  readonly units: number;
  private readonly clock: Clock;
  /** Runs of cycles, latest first. Each is its last cycle, with the units taken in it as the fraction. */
  private readonly runs: Float64Array;

  /** It has room for `most` bookings that have not ended. */
  constructor(units: number, most: number, state: TimingState, clock: Clock) {
    this.units = units;
    this.clock = clock;
    this.runs = state.latestFirst(2 * most + 2);
  }

  /** The first cycle, no sooner than `from`, from which `wanted` units are free for `cycles`. */
  firstFree(from: number, cycles = 1, wanted = 1): number {
    const { runs } = this;
    const mostTaken = (this.units - wanted) / SCALE;
    let start = from;
    for (let index = this.countFrom(from) - 1; index >= 0; index--) {
      const last = cycleOf(runs[index]);
      if (runs[index] - last > mostTaken) start = last + 1;
      else if (last + 1 >= start + cycles) break;
    }
    return start;
  }

  book(from: number, cycles = 1, wanted = 1): void {
    const latest = this.endRunBefore(from + cycles);
    const end = this.endRunBefore(from);
    for (let index = latest; index < end; index++) this.runs[index] += wanted / SCALE;
  }

  /** How many runs reach `cycle` or lie after it. */
  private countFrom(cycle: number): number {
    const { runs } = this;
    let count = 0;
    while (count < runs.length && runs[count] >= cycle) count++;
    return count;
  }

  /** Makes a run end just before `cycle`, and gives its position. */
  private endRunBefore(cycle: number): number {
    const { runs } = this;
    const index = this.countFrom(cycle);
    if (index < runs.length && runs[index] < cycle - 1) {
      const taken = index === 0 ? 0 : runs[index - 1] - cycleOf(runs[index - 1]);
      insertInOrder(runs, index, cycle - 1 + taken, this.clock.now);
    }
    return index;
  }
}
