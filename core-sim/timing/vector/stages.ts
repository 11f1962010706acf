import type { Machine } from '../../machine/parameters.ts';
import type { PipeUnit } from '../../machine/vector-pipes.ts';
import { Cause } from '../causes.ts';
import { cycleOf, LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import { enqueue, type TimingState } from '../state.ts';
import { Calendar } from './calendar.ts';
import { readStagesOf } from './read-stages.ts';

/** The last cycles of every latency, in which a result is collected in the pipe's buffer and then written. */
export const WRITE_STAGES = 2;

const [NEXT_ARRIVAL, NEXT_RESULT, RUN_START, NEXT_ANSWER] = [0, 1, 2, 3];

function latencyOf(unit: PipeUnit, machine: Machine): number {
  const latencies: Partial<Record<PipeUnit, number>> = {
    load: machine.vectorLoadLatency + machine.vectorLoadBuffer,
    store: machine.vectorLoadLatency + machine.vectorLoadBuffer,
    alu: machine.vectorAluLatency,
    multiply: machine.vectorMulLatency,
    divide: 1,
    float: machine.vectorFpLatency,
    slide: machine.vectorSlideLatency,
    element: machine.vectorPermuteLatency,
  };
  return latencies[unit] ?? 1;
}

/**
 * The stages of one buffered pipe: read stages, a unit, and write stages. Beats keep their order, and each stage holds
 * one, so a beat that cannot leave holds up those behind it. Each queue says when the stages will have room again.
 */
export class Stages {
  private readonly reading: Float64Array;
  private readonly readStages: number;
  /** When the read stages stand still. They move only together, so a gap between beats never closes in them. */
  private readonly halts: Calendar;
  private readonly working: ReadonlyMap<PipeUnit, Float64Array>;
  private readonly next: Float64Array;

  constructor(units: readonly PipeUnit[], machine: Machine, state: TimingState) {
    const stages = (count: number): Float64Array => state.stamps(Math.max(1, count));
    this.readStages = readStagesOf(units, machine).count;
    this.reading = stages(this.readStages - 1);
    this.halts = new Calendar(this.reading.length, state);
    this.working = new Map(units.map((unit) => [unit, stages(latencyOf(unit, machine) - WRITE_STAGES)]));
    this.next = state.stamps(4);
  }

  /** The first of the results that have come in every cycle up to the latest. */
  get runStart(): number {
    return this.next[RUN_START];
  }

  /** When the next beat can enter the pipe, if it is ready to in `cycle`. */
  room(cycle: number): Stamp {
    const [room] = this.reading;
    const wanted = Math.max(cycle, cycleOf(room));
    const moving = this.halts.firstFree(wanted);
    return moving > wanted ? stamp(moving, Cause.vectorDependency) : room;
  }

  /** When a beat that enters in `cycle` is through the read stages. */
  read(cycle: number): number {
    return this.readStages === 0 ? cycle : this.halts.after(cycle, this.readStages - 1) + 1;
  }

  /** When the next beat will reach its unit, if it is through the read stages at `earliest`. */
  arrival(unit: PipeUnit, earliest: Stamp): Stamp {
    return Math.max(earliest, this.next[NEXT_ARRIVAL], this.working.get(unit)?.[0] ?? LONG_AGO);
  }

  /** The next beat is through the read stages at `read`, and its unit may take it at `allowed`. */
  arrive(unit: PipeUnit, read: Stamp, allowed: Stamp): Stamp {
    const due = cycleOf(Math.max(read, this.next[NEXT_ARRIVAL]));
    const arrival = this.arrival(unit, Math.max(read, allowed));
    if (cycleOf(arrival) > due) this.halts.book(due - 1, cycleOf(arrival) - due);
    this.next[NEXT_ARRIVAL] = arrival + 1;
    enqueue(this.reading, arrival - 1);
    return arrival;
  }

  /** The beat leaves its unit once those ahead are written. Gives the time of its result, if it can be written at once. */
  leave(unit: PipeUnit, earliest: Stamp): Stamp {
    const result = Math.max(earliest, this.next[NEXT_RESULT]);
    const working = this.working.get(unit);
    if (working) enqueue(working, result - WRITE_STAGES);
    return result;
  }

  /** The unit goes on by itself to fill out a result, which can be used at `result`. */
  pad(result: number): void {
    this.next[NEXT_ANSWER] = result + 1 - WRITE_STAGES;
  }

  /** A scalar result leaves straight from its unit, and so passes all results that wait to be written. */
  answer(arrival: number, latency: number): number {
    return Math.max(arrival + Math.max(1, latency - WRITE_STAGES), this.next[NEXT_ANSWER]);
  }

  /** The beat's result can be used at `result`. */
  finish(result: Stamp): void {
    if (cycleOf(result) > this.next[NEXT_RESULT]) this.next[RUN_START] = cycleOf(result);
    this.next[NEXT_RESULT] = result + 1;
  }

  /** The result due in `cycle` lost its write port. The beats behind it lose a cycle, unless a gap takes that up. */
  slip(cycle: number): void {
    if (this.runStart > cycle) return;
    for (const times of [this.reading, ...this.working.values(), this.next.subarray(0, RUN_START)]) {
      times.forEach((time, index) => {
        if (time >= cycle - WRITE_STAGES) times[index] = stamp(cycleOf(time) + 1, Cause.vectorWritePorts);
      });
    }
  }
}
