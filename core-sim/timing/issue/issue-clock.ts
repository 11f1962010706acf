import { Cause } from '../causes.ts';
import type { Ledger } from '../ledger.ts';
import { causeOf, cycleOf, type Stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';

const [SLOTS, READ_PORTS, WRITE_PORTS] = [0, 1, 2];

/** The cycle being filled with instructions. Time passes only here, so every issue slot is charged to one cause. */
export class IssueClock {
  /** It always has a free slot. */
  now = 0;
  private readonly issueWidth: number;
  private readonly ledger: Ledger;
  private readonly used: Float64Array;

  constructor(issueWidth: number, state: TimingState, ledger: Ledger) {
    this.issueWidth = issueWidth;
    this.ledger = ledger;
    this.used = state.values(3);
  }

  get slotsUsed(): number {
    return this.used[SLOTS];
  }

  get readPortsUsed(): number {
    return this.used[READ_PORTS];
  }

  get writePortsUsed(): number {
    return this.used[WRITE_PORTS];
  }

  waitFor(when: Stamp): void {
    if (when >= this.now + 1) this.advance(cycleOf(when) - this.now, causeOf(when));
  }

  /** Gives up the rest of this cycle, and whole cycles after it. */
  advance(cycles: number, cause: Cause): void {
    const { used } = this;
    this.ledger.charge(cause, cycles * this.issueWidth - used[SLOTS]);
    this.now += cycles;
    used[SLOTS] = used[READ_PORTS] = used[WRITE_PORTS] = 0;
  }

  takeSlot(readPorts: number, writePorts: number): void {
    const { used } = this;
    this.ledger.charge(Cause.issue, 1);
    used[READ_PORTS] += readPorts;
    used[WRITE_PORTS] += writePorts;
    if (++used[SLOTS] === this.issueWidth) this.advance(1, Cause.issue);
  }
}
