import { LONG_AGO, type Stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';
import { NO_REGISTER, type Operation, SCALAR_REGISTERS } from '../steps/step.ts';

/** `vl` and `vtype` are tracked as one more register. */
const VECTOR_SETTING = SCALAR_REGISTERS;

/** When each scalar register has its value. */
export class Scoreboard {
  private readonly ready: Float64Array;

  constructor(state: TimingState) {
    this.ready = state.stamps(SCALAR_REGISTERS + 1);
  }

  /** An operation waits for its sources, and for an earlier write to its destination. */
  operandsReady({ sources, destination, vector }: Operation): Stamp {
    const { ready } = this;
    let when = destination === NO_REGISTER ? LONG_AGO : ready[destination];
    for (const source of sources) when = Math.max(when, ready[source]);
    return vector ? Math.max(when, ready[VECTOR_SETTING]) : when;
  }

  deliver({ destination, instruction }: Operation, when: Stamp): void {
    if (destination !== NO_REGISTER) this.ready[destination] = when;
    if (instruction.row.timing === 'vectorConfigure') this.ready[VECTOR_SETTING] = when;
  }

  allReady(): Stamp {
    return Math.max(...this.ready);
  }
}
