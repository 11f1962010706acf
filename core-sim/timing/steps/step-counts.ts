import { timingClassNames } from '../../isa/timing-classes.ts';
import type { Counts } from '../../result.ts';
import { countsOf } from '../ledger.ts';
import type { Operation, Step } from './step.ts';

/** The events that follow from the steps alone, and how many of each an operation has. */
const events: Readonly<Record<string, (operation: Operation) => number>> = {
  takenBranches: ({ instruction, taken }) => Number(taken && instruction.row.timing === 'branch'),
  registerReads: ({ sources }) => sources.length,
  registerWrites: ({ destination }) => Number(destination > 0),
  vectorInstructions: ({ vector }) => Number(vector !== undefined),
  vectorElements: ({ vector }) => vector?.vl ?? 0,
};

export interface StepTotals {
  readonly instructions: number;
  readonly mix: Counts;
  readonly counters: Counts;
}

/** Adds up what the measured steps hold, which is the same on every machine that shares them. */
export class StepCounts {
  private readonly byClass = new Float64Array(timingClassNames.length);
  private readonly byEvent = new Float64Array(Object.keys(events).length);

  /** Takes over the step's count. */
  collect(step: Step): void {
    const counters = Object.values(events);
    for (const operation of step.measured ? step.operations : []) {
      this.byClass[operation.timingClass] += step.count;
      counters.forEach((count, event) => (this.byEvent[event] += count(operation) * step.count));
    }
    step.count = 0;
  }

  totals(): StepTotals {
    return {
      instructions: this.byClass.reduce((sum, count) => sum + count),
      mix: countsOf(timingClassNames, this.byClass),
      counters: countsOf(Object.keys(events), this.byEvent),
    };
  }
}
