import type { Block, TraceConsumer } from '../execute/trace.ts';
import type { TraceBuffer } from '../hart/trace-buffer.ts';
import type { Machine } from '../machine/parameters.ts';
import { Heap } from '../wasm/heap.ts';
import type { Core } from './core.ts';
import { InOrderCore } from './issue/in-order-core.ts';
import type { Totals } from './ledger.ts';
import { type MemoLimits, MemoRunner } from './memo/memo-runner.ts';
import type { CoreObserver } from './observer.ts';
import { OutOfOrderCore } from './out-of-order/out-of-order-core.ts';
import { plainRunner, type Runner } from './runner.ts';
import { MeasuredCalls } from './steps/measured-calls.ts';
import { probeOptionsOf } from './steps/probe-options.ts';
import type { StepTotals } from './steps/step-counts.ts';
import { StepReader } from './steps/step-reader.ts';
import { VectorUnits } from './vector/schedules.ts';

export interface TimerOptions {
  /** The address of the function to measure, if not the whole program. */
  readonly measuredEntry?: number;
  /** Whether the timing of a step is remembered and reused. It changes no cycle. */
  readonly accelerate: boolean;
  /** Tests make these small. */
  readonly memoLimits?: MemoLimits;
  /** For a single machine, and only without `accelerate`: what is remembered is not seen again. */
  readonly observer?: CoreObserver;
}

/** For a lone machine. Those of a batch get less each. */
const MEMO_WORDS = 4_000_000;
const MEMO_CREDIT = 4000;
/** The more machines are remembered together, the likelier it is that one of them never repeats itself. */
const MOST_TOGETHER = 64;

export type Timing = Totals & StepTotals;

/** Machines that feel the same facts, and so run on the same steps. */
interface Group {
  readonly reader: StepReader;
  readonly cores: Core[];
  readonly runners: Runner[];
}

/** Times one execution on any number of machines. */
export class BatchTimer implements TraceConsumer {
  private readonly heap = new Heap();
  private readonly groups = new Map<string, Group>();
  private readonly members: readonly { machine: Machine; group: Group; core: Core }[];

  constructor(machines: readonly Machine[], options: TimerOptions) {
    const units = new VectorUnits();
    this.members = machines.map((machine) => {
      const group = this.groupFor(machine, options);
      const core = new (machine.outOfOrder ? OutOfOrderCore : InOrderCore)(
        machine,
        units.schedulesOf(machine),
        options.observer,
      );
      group.cores.push(core);
      return { machine, group, core };
    });
    const limits = options.memoLimits ?? { words: MEMO_WORDS / Math.sqrt(machines.length), credit: MEMO_CREDIT };
    for (const { cores, runners } of this.groups.values()) {
      if (!options.accelerate) runners.push(...cores.map(plainRunner));
      for (let first = 0; options.accelerate && first < cores.length; first += MOST_TOGETHER)
        runners.push(new MemoRunner(cores.slice(first, first + MOST_TOGETHER), limits, this.heap));
    }
  }

  consume(trace: TraceBuffer, blocks: readonly Block[]): void {
    for (const { reader, runners } of this.groups.values()) {
      const steps = reader.read(trace, blocks);
      for (const runner of runners) runner.run(steps);
    }
  }

  /** On the first machine. */
  cycles(): number {
    const [{ machine, group, core }] = this.members;
    // Out of order, the instruction that reads the counter first waits for all before it.
    if (machine.outOfOrder) {
      const pause = group.reader.readEnd();
      for (const runner of group.runners) runner.run(pause);
    }
    group.runners[0].settle();
    return Math.floor(core.ledger.elapsedSlots / machine.issueWidth);
  }

  /** Lets the work under way end, and gives each machine's timing. */
  finish(): Timing[] {
    for (const { reader, runners } of this.groups.values()) {
      const end = reader.readEnd();
      for (const runner of runners) {
        runner.run(end);
        runner.settle();
      }
    }
    return this.members.map(({ machine, group, core }) => {
      const own = core.ledger.totals(machine.issueWidth);
      const shared = group.reader.totals();
      return { ...shared, ...own, counters: { ...shared.counters, ...own.counters } };
    });
  }

  private groupFor(machine: Machine, { measuredEntry }: TimerOptions): Group {
    const probeOptions = probeOptionsOf(machine);
    const key = JSON.stringify(probeOptions);
    let group = this.groups.get(key);
    if (!group) {
      const calls = measuredEntry === undefined ? undefined : new MeasuredCalls(measuredEntry);
      this.groups.set(
        key,
        (group = { reader: new StepReader(probeOptions, calls, this.heap), cores: [], runners: [] }),
      );
    }
    return group;
  }
}
