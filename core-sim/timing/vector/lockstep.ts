import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import type { IssueClock } from '../issue/issue-clock.ts';
import { type Stamp, stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';
import { NO_REGISTER, type Operation, SCALAR_REGISTERS } from '../steps/step.ts';
import { Waits } from './waits.ts';

/** From the issue of a scalar instruction, through its execute, memory and write-back stages. */
const WRITTEN_AFTER = 3;

/** A vector pipeline that moves with the scalar one, so that whatever stops it stops issue. */
export class Lockstep {
  private readonly dispatchLatency: number;
  /** When the pipelines move again. */
  private readonly moving: Waits;
  /** When the vector pipeline can read each scalar register, as nothing is forwarded to it. */
  private readonly scalarsWritten: Float64Array;

  constructor({ vectorDispatchLatency }: Machine, state: TimingState) {
    this.dispatchLatency = vectorDispatchLatency;
    this.moving = new Waits(1, state);
    this.scalarsWritten = state.stamps(SCALAR_REGISTERS);
  }

  holdUp({ vector, sources }: Operation, clock: IssueClock): void {
    this.moving.holdUp(0, clock);
    if (vector) for (const source of sources) clock.waitFor(this.scalarsWritten[source]);
  }

  /** A vector operation holds its pipe until `ended`, and would have until `worked` had it lost no time. */
  occupy(worked: Stamp, ended: Stamp): void {
    this.moving.enqueue(worked - this.dispatchLatency, ended - this.dispatchLatency);
  }

  /** A scalar operation issues in `cycle`. */
  observe({ destination }: Operation, cycle: number): void {
    if (destination !== NO_REGISTER) this.scalarsWritten[destination] = stamp(cycle + WRITTEN_AFTER, Cause.dependency);
  }
}
