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
import type { Lockstep } from './lockstep.ts';
import { Passage, type Pipes, WORK_CAUSES } from './pipes.ts';
import { QueueInterlocks } from './queue-interlocks.ts';
import type { VectorSchedule } from './vector-schedule.ts';
import { Waits } from './waits.ts';

/** Takes operations from the scalar core into a queue, and gives them in order to pipes as those become free. */
export class Dispatcher {
  private readonly machine: Machine;
  private readonly pipes: Pipes;
  private readonly interlocks: QueueInterlocks;
  private readonly unitsByPipe: readonly (readonly PipeUnit[])[];
  private readonly trailCycles: number;
  private readonly busy: Waits;
  /** When the last beat that makes a result has entered its pipe. */
  private readonly allEntered: Waits;
  /** When each of the latest operations left the queue, and when it wrote its last result. Oldest first. */
  private readonly queue: Waits;
  private readonly inFlight: Waits;
  /** For each pipe that has a queue of its own, when its latest operations left that. Oldest first. */
  private readonly pipeQueues: readonly Waits[];
  /** When each of the slots that take operations from the scalar core, and give them to pipes, is free again. */
  private readonly acceptSlots: Float64Array;
  private readonly dispatchSlots: Float64Array;
  /** The first cycle in which the next operation may leave the queue, as it keeps behind the latest. */
  private readonly nextInOrder: Float64Array;
  private readonly lockstep: Lockstep | undefined;
  private readonly observer: CoreObserver | undefined;

  constructor(machine: Machine, state: TimingState, pipes: Pipes, lockstep?: Lockstep, observer?: CoreObserver) {
    this.lockstep = lockstep;
    this.observer = observer;
    this.machine = machine;
    this.pipes = pipes;
    this.interlocks = new QueueInterlocks(machine, state, pipes.written);
    this.unitsByPipe = allPipesOf(machine);
    this.trailCycles = Math.floor(machine.vectorTrail / datapathWidth(machine));
    this.busy = new Waits(this.unitsByPipe.length, state);
    this.allEntered = new Waits(1, state);
    this.queue = new Waits(machine.vectorQueue, state);
    this.inFlight = new Waits(machine.vectorInFlight < MOST_IN_FLIGHT ? machine.vectorInFlight : 0, state);
    this.pipeQueues =
      machine.vectorPipeQueue > 0 ? this.unitsByPipe.map(() => new Waits(machine.vectorPipeQueue, state)) : [];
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

  /** Takes an operation in `cycle`, and runs it as soon as it can leave the queue and its addresses are `prepared`. */
  accept(schedule: VectorSchedule, cycle: number, prepared: Stamp): Passage {
    const { busy, machine } = this;
    enqueue(this.acceptSlots, stamp(cycle + 1, Cause.vectorIssue));
    const arrival = cycleOf(
      Math.max(cycle + machine.vectorDispatchLatency, this.nextInOrder[0], this.dispatchSlots[0]),
    );
    const pipe = this.choosePipe(schedule, arrival);
    const dispatched = this.dispatch(schedule, pipe, arrival);
    const passage = new Passage(schedule, dispatched, this.observer);
    passage.waitFor(prepared);
    this.pipes.run(schedule, pipe, passage);
    this.interlocks.record(schedule, dispatched, passage);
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
    this.lockstep?.occupy(busy.worked[pipe], ended);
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

  private choosePipe({ pipes }: VectorSchedule, arrival: number): number {
    let best = 0;
    let soonest = Infinity;
    for (const pipe of pipes) {
      const free = Math.max(arrival, cycleOf(this.busy.ended[pipe]));
      if (free < soonest) [best, soonest] = [pipe, free];
    }
    return best;
  }

  /** Takes an operation from the queue, and gives the cycle in which it enters its pipe. */
  private dispatch(schedule: VectorSchedule, pipe: number, arrival: number): number {
    const { busy } = this;
    const pipeQueue = this.pipeQueues.at(pipe);
    const [room, index] = pipeQueue ? [pipeQueue, 0] : [busy, pipe];
    const waitsForRoom = room.ended[index] >= arrival;
    let leaves = waitsForRoom ? room.ended[index] : stamp(arrival, Cause.vectorIssue);
    const worked = waitsForRoom ? room.worked[index] : leaves;
    const released = this.interlocks.release(schedule);
    if (cycleOf(released) > leaves) leaves = released;
    const dispatched = cycleOf(leaves);
    this.queue.enqueue(worked, leaves);
    enqueue(this.dispatchSlots, dispatched + 1);
    this.nextInOrder[0] = dispatched + this.trailCycles;
    if (!pipeQueue) return dispatched;
    const enters = Math.max(leaves, busy.ended[pipe]);
    pipeQueue.enqueue(enters === leaves ? worked : busy.worked[pipe], enters);
    return cycleOf(enters);
  }
}
