import type { Bookings } from '../bookings.ts';
import type { Cause } from '../causes.ts';
import { causeOf, cycleOf, type Stamp, stamp } from '../stamp.ts';

/** An operation's need of a unit or of ports. */
export interface Claim {
  readonly bookings: Bookings;
  readonly units: number;
  /** From the operation's start. */
  readonly after: number;
  readonly cycles: number;
  /** Charged if it makes the operation wait. */
  readonly cause: Cause;
}

/** The first start, no sooner than `ready`, at which all claims can be met. */
export function firstStart(claims: readonly Claim[], ready: Stamp): Stamp {
  let start = ready;
  for (let met = 0, index = 0; met < claims.length; index = index + 1 === claims.length ? 0 : index + 1) {
    const { bookings, units, after, cycles, cause } = claims[index];
    const free = bookings.firstFree(cycleOf(start) + after, cycles, units) - after;
    if (free > start) {
      start = stamp(free, cause);
      met = 0;
    }
    met++;
  }
  return start;
}

export function book(claims: readonly Claim[], start: number): void {
  for (const { bookings, units, after, cycles } of claims) bookings.book(start + after, cycles, units);
}

/** One operation's way from its station to its result. Those who run it fill it in. */
export class Execution {
  start: Stamp = 0;
  /** When it could commit. */
  done: Stamp = 0;
  /** When the scalar result, if it has one, can be used. */
  answer: Stamp = 0;
  /** When the lines that it accesses are there. */
  arrived: Stamp = 0;

  /** If it waited longer for a unit or a port than it then took, that is why it is late. */
  blameWait(ready: Stamp): void {
    const { start, done } = this;
    if (cycleOf(start) - cycleOf(ready) >= cycleOf(done) - cycleOf(start))
      this.done = stamp(cycleOf(done), causeOf(start));
  }
}
