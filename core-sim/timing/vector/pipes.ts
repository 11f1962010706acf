// What the two builds of vector pipe have in common.
import { customUnits } from '../../extensions/custom-extension.ts';
import type { PipeUnit } from '../../machine/vector-pipes.ts';
import { Cause, type CauseName } from '../causes.ts';
import type { CoreObserver } from '../observer.ts';
import { causeOf, cycleOf, type Stamp, stamp } from '../stamp.ts';
import type { VectorSchedule } from './vector-schedule.ts';

export const WORK_CAUSES: Readonly<Record<PipeUnit, Cause>> = {
  load: Cause.vectorMemory,
  store: Cause.vectorMemory,
  alu: Cause.vectorAlu,
  multiply: Cause.vectorMultiply,
  divide: Cause.vectorMultiply,
  float: Cause.vectorFloat,
  slide: Cause.vectorPermute,
  element: Cause.vectorPermute,
  ...Object.fromEntries(customUnits.map((unit) => [unit, Cause[unit as CauseName]])),
};

/** What a wait for an operation's registers is charged to. An extension's unit works in step with the loads that feed it. */
export function hazardCause({ unit }: VectorSchedule): Cause {
  return customUnits.includes(unit) ? WORK_CAUSES[unit] : Cause.vectorDependency;
}

/** What a wait for an operation's result is charged to. */
export function resultCause(schedule: VectorSchedule): Cause {
  return schedule.unit === 'load' ? Cause.vectorMemory : hazardCause(schedule);
}

/** One operation's way through a pipe. */
export class Passage {
  /** The cycle in which its next beat may enter. In the end, that in which the pipe can take another operation. */
  cycle: number;
  /** When its last result can be used. */
  result = 0;
  /** When the scalar core has its answer, if it has one. */
  answer = 0;
  private longestLoss: number;
  private lossCause: Cause;
  private readonly observer: CoreObserver | undefined;

  constructor({ unit, cycles, strides }: VectorSchedule, dispatched: number, observer?: CoreObserver) {
    this.observer = observer;
    this.cycle = dispatched;
    this.longestLoss = strides.reduce((sum, each) => sum + each) - cycles;
    this.lossCause = this.longestLoss > 0 ? Cause.vectorReadPorts : WORK_CAUSES[unit];
  }

  /** With the cause of the longest wait on the way. */
  get ended(): Stamp {
    return stamp(this.cycle, this.lossCause);
  }

  waitFor(when: Stamp): void {
    const loss = cycleOf(when) - this.cycle;
    if (loss > this.longestLoss) [this.longestLoss, this.lossCause] = [loss, causeOf(when)];
    if (loss <= 0) return;
    this.observer?.held('pipe', causeOf(when), this.cycle, this.cycle + loss);
    this.cycle += loss;
  }
}

/** The pipes with their register file. Operations come in program order, and wait in their pipe while the others go on. */
export interface Pipes {
  /** When each register's latest result can be used in full. */
  readonly written: Float64Array;
  run(schedule: VectorSchedule, pipe: number, passage: Passage): void;
}
