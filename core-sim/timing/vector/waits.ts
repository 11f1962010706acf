import type { IssueClock } from '../issue/issue-clock.ts';
import type { Stamp } from '../stamp.ts';
import { enqueue, type TimingState } from '../state.ts';

/**
 * A wait for an operation is told in two parts: until it would have ended had it lost no time, and from then until it
 * did end. So whoever waits can charge the work and the loss each to its own cause.
 */
export class Waits {
  readonly worked: Float64Array;
  readonly ended: Float64Array;

  constructor(count: number, state: TimingState) {
    this.worked = state.stamps(count);
    this.ended = state.stamps(count);
  }

  enqueue(worked: Stamp, ended: Stamp): void {
    if (this.ended.length === 0) return;
    enqueue(this.worked, worked);
    enqueue(this.ended, ended);
  }

  holdUp(index: number, clock: IssueClock): void {
    if (this.ended.length === 0) return;
    clock.waitFor(this.worked[index]);
    clock.waitFor(this.ended[index]);
  }
}
