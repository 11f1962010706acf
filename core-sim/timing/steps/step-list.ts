import { TRACE_WORDS } from '../../hart/arena.ts';
import type { Step } from './step.ts';

/** Each record of the trace is a step, and may bring a pause. */
const CAPACITY = 2 * TRACE_WORDS;

/** The steps of one part of the trace, in order. Each stands `repeats` times in a row. */
export class StepList {
  readonly ids = new Int32Array(CAPACITY);
  readonly repeats = new Int32Array(CAPACITY);
  length = 0;
  /** The sum of the repeats. */
  executions = 0;
  /** By id. It is a new array whenever ids lose their meaning. */
  steps: readonly Step[] = [];

  clear(steps: readonly Step[]): void {
    this.steps = steps;
    this.length = this.executions = 0;
  }

  add(step: Step, times: number): void {
    step.count += times;
    this.executions += times;
    this.ids[this.length] = step.id;
    this.repeats[this.length++] = times;
  }
}
