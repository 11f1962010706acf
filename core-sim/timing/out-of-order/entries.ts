import { type Account, eventAccount, type EventName, type Ledger } from '../ledger.ts';
import type { IssueClock } from '../issue/issue-clock.ts';
import { cycleOf, type Stamp } from '../stamp.ts';
import { insertInOrder, type TimingState } from '../state.ts';

/** What the parts of one out-of-order core share. */
export interface Surroundings {
  readonly state: TimingState;
  readonly ledger: Ledger;
  readonly clock: IssueClock;
}

/** A structure with so many entries. An operation takes its own as it issues, and issue stops while there are too few. */
export class Entries {
  private readonly clock: IssueClock;
  private readonly ledger: Ledger;
  private readonly whenFull: Account;
  /** When each is free again, with the reason that it is held for so long. Latest first. */
  private readonly freed: Float64Array;

  constructor(count: number, whenFull: EventName, { state, ledger, clock }: Surroundings) {
    this.clock = clock;
    this.ledger = ledger;
    this.whenFull = eventAccount(whenFull);
    this.freed = state.latestFirst(count);
  }

  waitForRoom(wanted = 1): void {
    const { clock, freed } = this;
    const room = freed[freed.length - wanted];
    if (room < clock.now + 1) return;
    this.ledger.add(this.whenFull, cycleOf(room) - clock.now);
    clock.waitFor(room);
  }

  hold(until: Stamp): void {
    const { freed } = this;
    const { now } = this.clock;
    if (until < now + 1) return;
    let index = 0;
    while (index < freed.length && freed[index] > until) index++;
    insertInOrder(freed, index, until, now);
  }
}
