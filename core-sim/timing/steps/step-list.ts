import { TRACE_WORDS } from '../../hart/arena.ts';
import type { Heap } from '../../wasm/heap.ts';
import type { Step } from './step.ts';

/** Each record of the trace is a step, and may bring a pause. */
const CAPACITY = 2 * TRACE_WORDS;

/** The steps of one part of the trace, in order. Each stands `repeats` times in a row. */
export class StepList {
  readonly ids: Int32Array;
  readonly repeats: Int32Array;
  length = 0;
  /** The sum of the repeats. */
  executions = 0;
  /** By id. It is a new array whenever ids lose their meaning. */
  steps: readonly Step[] = [];

  constructor(heap: Heap) {
    this.ids = heap.allocate(CAPACITY);
    this.repeats = heap.allocate(CAPACITY);
  }

  clear(steps: readonly Step[]): void {
    this.steps = steps;
    this.length = this.executions = 0;
  }

  add(step: Step): void {
    const { ids, repeats, length } = this;
    step.count++;
    this.executions++;
    if (length > 0 && ids[length - 1] === step.id) {
      repeats[length - 1]++;
    } else {
      ids[length] = step.id;
      repeats[length] = 1;
      this.length = length + 1;
    }
  }
}
