import { MOST_IN_FLIGHT } from '../../machine/parameters/vector-dispatch.ts';
import type { Machine } from '../../machine/parameters.ts';
import { allPipesOf } from '../../machine/custom-hardware.ts';
import { datapathWidth } from '../../machine/datapath.ts';
import { type PipeUnit, vectorPipeName } from '../../machine/vector-pipes.ts';
import { Cause } from '../causes.ts';
import type { IssueClock } from '../issue/issue-clock.ts';
import type { CoreObserver } from '../observer.ts';
import { causeOf, cycleOf, LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import { enqueue, type TimingState } from '../state.ts';
import { Passage, type Pipes, WORK_CAUSES } from './pipes.ts';
import type { VectorSchedule } from './vector-schedule.ts';

/**
 * A wait for an operation is told in two parts: until it would have ended had it lost no time, and from then until it
 * did end. So whoever waits can charge the work and the loss each to its own cause.
 */
class Waits {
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

/** Takes operations from the scalar core into a queue, and gives them in order to pipes as those become free. */
export class Dispatcher {
  private readonly machine: Machine;
  private readonly pipes: Pipes;
  private readonly unitsByPipe: readonly (readonly PipeUnit[])[];
  private readonly trailCycles: number;
  private readonly busy: Waits;
  /** When the last beat that makes a result has entered its pipe. */
  private readonly allEntered: Waits;
  /** When each of the latest operations left the queue, and when it wrote its last result. Oldest first. */
  private readonly queue: Waits;
  private readonly inFlight: Waits;
  /** When each of the slots that take operations from the scalar core, and give them to pipes, is free again. */
  private readonly acceptSlots: Float64Array;
  private readonly dispatchSlots: Float64Array;
  /** The first cycle in which the next operation may leave the queue, as it keeps behind the latest. */
  private readonly nextInOrder: Float64Array;
  private readonly observer: CoreObserver | undefined;

  constructor(machine: Machine, state: TimingState, pipes: Pipes, observer?: CoreObserver) {
    this.observer = observer;
    this.machine = machine;
    this.pipes = pipes;
    this.unitsByPipe = allPipesOf(machine);
    this.trailCycles = Math.floor(machine.vectorTrail / datapathWidth(machine));
    this.busy = new Waits(this.unitsByPipe.length, state);
    this.allEntered = new Waits(1, state);
    this.queue = new Waits(machine.vectorQueue, state);
    this.inFlight = new Waits(machine.vectorInFlight < MOST_IN_FLIGHT ? machine.vectorInFlight : 0, state);
    this.acceptSlots = state.stamps(machine.vectorIssueWidth);
    this.dispatchSlots = state.stamps(machine.vectorIssueWidth);
    this.nextInOrder = state.stamps(1);
  }

  /** Makes the scalar core wait until there is room for one more operation. */
  holdUp(clock: IssueClock): void {
    this.queue.holdUp(0, clock);
    this.inFlight.holdUp(0, clock);
    clock.waitFor(this.acceptSlots[0]);
  }

  /** Takes a vsetvl in `cycle`. It has a place among those in flight, but needs no pipe. */
  acceptSetting(cycle: number): void {
    enqueue(this.acceptSlots, stamp(cycle + 1, Cause.vectorIssue));
    this.inFlight.enqueue(LONG_AGO, LONG_AGO);
  }

  /** Takes an operation in `cycle`, and runs it as soon as it can leave the queue. */
  accept(schedule: VectorSchedule, cycle: number): Passage {
    const { busy, machine } = this;
    enqueue(this.acceptSlots, stamp(cycle + 1, Cause.vectorIssue));
    const arrival = cycleOf(
      Math.max(cycle + machine.vectorDispatchLatency, this.nextInOrder[0], this.dispatchSlots[0]),
    );
    const pipe = this.choosePipe(schedule.unit, arrival);
    const dispatched = this.dispatch(schedule, pipe, arrival);
    const passage = new Passage(schedule, dispatched, this.observer);
    this.pipes.run(schedule, pipe, passage);
    if (this.observer) this.report(this.observer, pipe, cycle, dispatched, passage);

    const workCause = WORK_CAUSES[schedule.unit];
    const { ended } = passage;
    busy.worked[pipe] = stamp(Math.min(dispatched + schedule.cycles, passage.cycle), workCause);
    busy.ended[pipe] = ended;
    const { lingers } = schedule;
    if (ended - lingers > this.allEntered.ended[0])
      this.allEntered.enqueue(busy.worked[pipe] - lingers, ended - lingers);
    const lastWrite = passage.result - 1;
    const lost = passage.cycle - cycleOf(busy.worked[pipe]);
    this.inFlight.enqueue(stamp(lastWrite - lost, workCause), stamp(lastWrite, causeOf(ended)));
    return passage;
  }

  drain(clock: IssueClock): void {
    this.allEntered.holdUp(0, clock);
  }

  private report(observer: CoreObserver, pipe: number, issued: number, dispatched: number, passage: Passage): void {
    const name = vectorPipeName(this.unitsByPipe[pipe], pipe);
    observer.occupied('queue', 'vector queue', issued, dispatched);
    observer.occupied('pipe', name, dispatched, passage.cycle);
    observer.occupied('finish', 'vector results', passage.cycle, passage.result);
  }

  private choosePipe(unit: PipeUnit, arrival: number): number {
    let best = 0;
    let soonest = Infinity;
    this.unitsByPipe.forEach((units, pipe) => {
      const free = Math.max(arrival, cycleOf(this.busy.ended[pipe]));
      if (units.includes(unit) && free < soonest) [best, soonest] = [pipe, free];
    });
    return best;
  }

  /** Gives the cycle in which an operation leaves the queue for its pipe. */
  private dispatch({ writes }: VectorSchedule, pipe: number, arrival: number): number {
    const { busy } = this;
    const waitsForPipe = busy.ended[pipe] >= arrival;
    let leaves = waitsForPipe ? busy.ended[pipe] : stamp(arrival, Cause.vectorIssue);
    const worked = waitsForPipe ? busy.worked[pipe] : leaves;
    if (this.machine.singleWriter) {
      for (const { register } of writes) {
        const written = cycleOf(this.pipes.written[register]);
        if (written > leaves) leaves = stamp(written, Cause.vectorDependency);
      }
    }
    const dispatched = cycleOf(leaves);
    this.queue.enqueue(worked, leaves);
    enqueue(this.dispatchSlots, dispatched + 1);
    this.nextInOrder[0] = dispatched + this.trailCycles;
    return dispatched;
  }
}
