import { timingClassNames } from '../../isa/timing-classes.ts';
import { resultsCounter } from '../../own-instructions/costs.ts';
import type { Counts } from '../../result.ts';
import { countsOf, eventNames } from '../ledger.ts';
import type { HierarchyShape } from '../memory/hierarchy-shape.ts';
import { NO_TRAFFIC, type Traffic } from '../memory/traffic.ts';
import type { ProbeOptions } from './probe-options.ts';
import type { Operation, Step } from './step.ts';
import { workCounterNames, WorkCounts } from './work-counts.ts';

/** How many of an event an operation has. */
type Events = Readonly<Record<string, (operation: Operation) => number>>;

const instructionEvents: Events = {
  takenBranches: ({ instruction, taken }) => Number(taken && instruction.row.timing === 'branch'),
  registerReads: ({ sources }) => sources.length,
  registerWrites: ({ destination }) => Number(destination > 0),
  vectorInstructions: ({ vector }) => Number(vector !== undefined),
  vectorElements: ({ vector }) => vector?.vl ?? 0,
};

function memoryEvents({ dcache, l2 }: Partial<HierarchyShape>): Events {
  const both = (count: (traffic: Traffic) => number): Events[string] => {
    return ({ fetchTraffic = NO_TRAFFIC, dataTraffic = NO_TRAFFIC }) => {
      const { prefetch = NO_TRAFFIC, l2Prefetch = NO_TRAFFIC } = dataTraffic;
      return count(fetchTraffic) + count(dataTraffic) + count(prefetch) + count(l2Prefetch);
    };
  };
  return {
    icacheHits: ({ fetchTraffic }) => fetchTraffic?.hits ?? 0,
    icacheMisses: ({ fetchTraffic }) => fetchTraffic?.requests ?? 0,
    dcacheHits: ({ dataTraffic }) => dataTraffic?.hits ?? 0,
    dcacheMisses: ({ dataTraffic }) => (dcache && dataTraffic && !dataTraffic.bypasses ? dataTraffic.requests : 0),
    dcachePrefetches: ({ dataTraffic }) => dataTraffic?.prefetch?.requests ?? 0,
    l2Prefetches: ({ dataTraffic }) => dataTraffic?.l2Prefetch?.requests ?? 0,
    l2Hits: both(({ requests, memoryRequests }) => requests - memoryRequests),
    l2Misses: both(({ memoryRequests }) => (l2 ? memoryRequests : 0)),
    mainMemoryBytes: both(({ memoryBytes }) => memoryBytes),
  };
}

/** Every name that a result's `counters` can have. */
export const counterNames = [
  ...Object.keys({ ...instructionEvents, ...memoryEvents({}) }),
  ...workCounterNames,
  ...eventNames,
];

export interface StepTotals {
  readonly instructions: number;
  readonly mix: Counts;
  readonly counters: Counts;
}

/** Adds up what the measured steps hold, which is the same on every machine that shares them. */
export class StepCounts {
  private readonly byClass = new Float64Array(timingClassNames.length);
  private readonly events: Events;
  private readonly byEvent: Float64Array;
  private readonly work: WorkCounts;
  private readonly ownResults: Record<string, number> = {};

  constructor(options: ProbeOptions) {
    this.work = new WorkCounts(options);
    this.events = { ...instructionEvents, ...memoryEvents(options.hierarchy) };
    this.byEvent = new Float64Array(Object.keys(this.events).length);
  }

  /** Takes over the step's count. */
  collect(step: Step): void {
    const counters = Object.values(this.events);
    for (const operation of step.measured ? step.operations : []) {
      if (operation.timingClass < this.byClass.length) this.byClass[operation.timingClass] += step.count;
      else this.addOwn(operation, step.count);
      this.work.add(operation, step.count);
      counters.forEach((count, event) => (this.byEvent[event] += count(operation) * step.count));
    }
    step.count = 0;
  }

  totals(): StepTotals {
    const names = Object.keys(this.ownResults).sort();
    const own = countsOf(
      names,
      names.map((name) => this.ownResults[name]),
    );
    return {
      instructions: this.byClass.reduce((sum, count) => sum + count),
      mix: countsOf(timingClassNames, this.byClass),
      counters: { ...countsOf(Object.keys(this.events), this.byEvent), ...this.work.totals(), ...own },
    };
  }

  /** A user's instruction is in the mix under the class of its unit, and has a counter to itself. */
  private addOwn({ instruction: { row }, vector }: Operation, times: number): void {
    const counter = resultsCounter(row.name);
    this.byClass[timingClassNames.indexOf(row.timing)] += times;
    this.ownResults[counter] = (this.ownResults[counter] ?? 0) + times * (vector?.vl ?? 1);
  }
}
