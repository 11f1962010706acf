import type { Block, TraceConsumer } from '../execute/trace.ts';
import type { TraceBuffer } from '../hart/trace-buffer.ts';
import type { Machine } from '../machine/parameters.ts';
import { InOrderCore } from './issue/in-order-core.ts';
import type { Totals } from './ledger.ts';
import { MemoRunner } from './memo/memo-runner.ts';
import type { CoreObserver } from './observer.ts';
import { plainRunner, type Runner } from './runner.ts';
import { MeasuredCalls } from './steps/measured-calls.ts';
import { probeOptionsOf } from './steps/probes.ts';
import type { StepTotals } from './steps/step-counts.ts';
import { StepReader } from './steps/step-reader.ts';

export interface TimerOptions {
  /** The address of the function to measure, if not the whole program. */
  readonly measuredEntry?: number;
  /** Whether the timing of a step is remembered and reused. It changes no cycle. */
  readonly accelerate: boolean;
  /** How much is remembered before all is forgotten. Tests make it small. */
  readonly mostOutcomes?: number;
  /** For a single machine, and only without `accelerate`: what is remembered is not seen again. */
  readonly observer?: CoreObserver;
}

const MOST_OUTCOMES = 30_000;

export type Timing = Totals & StepTotals;

/** Machines that feel the same facts, and so run on the same steps. */
interface Group {
  readonly reader: StepReader;
  readonly runners: Runner[];
}

/** Times one execution on any number of machines. */
export class BatchTimer implements TraceConsumer {
  private readonly groups = new Map<string, Group>();
  private readonly members: readonly { machine: Machine; group: Group; runner: Runner }[];

  constructor(machines: readonly Machine[], options: TimerOptions) {
    const mostOutcomes = (options.mostOutcomes ?? MOST_OUTCOMES) / Math.sqrt(machines.length);
    this.members = machines.map((machine) => {
      const group = this.groupFor(machine, options);
      const core = new InOrderCore(machine, options.observer);
      const runner = options.accelerate ? new MemoRunner(core, mostOutcomes) : plainRunner(core);
      group.runners.push(runner);
      return { machine, group, runner };
    });
  }

  consume(trace: TraceBuffer, blocks: readonly Block[]): void {
    for (const { reader, runners } of this.groups.values()) {
      const steps = reader.read(trace, blocks);
      for (const runner of runners) runner.run(steps);
    }
  }

  /** On the first machine. */
  cycles(): number {
    const [{ machine, runner }] = this.members;
    return Math.floor(runner.settle().elapsedSlots / machine.issueWidth);
  }

  /** Lets the work under way end, and gives each machine's timing. */
  finish(): Timing[] {
    for (const { reader, runners } of this.groups.values()) {
      const end = reader.readEnd();
      for (const runner of runners) runner.run(end);
    }
    return this.members.map(({ machine, group, runner }) => {
      const own = runner.settle().totals(machine.issueWidth);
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
      this.groups.set(key, (group = { reader: new StepReader(probeOptions, calls), runners: [] }));
    }
    return group;
  }
}
