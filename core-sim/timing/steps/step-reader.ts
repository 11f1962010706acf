import { type Block, blockIdOf, wasTaken } from '../../execute/trace.ts';
import type { TraceBuffer } from '../../hart/trace-buffer.ts';
import type { MeasuredCalls } from './measured-calls.ts';
import { type Probe, type ProbeOptions, Probes } from './probes.ts';
import { StepCounts, type StepTotals } from './step-counts.ts';
import type { Step } from './step.ts';

/** Steps are forgotten when they hold more operations than this, so that memory does not grow with the run. */
const MOST_OPERATIONS = 100_000;

/** A tree with a level for each fact of a block, and a step at each leaf. */
class FactNode {
  step: Step | undefined = undefined;
  /** Most facts are 0 or 1, or else the same as last time. */
  private zero: FactNode | undefined = undefined;
  private one: FactNode | undefined = undefined;
  private latest: FactNode | undefined = undefined;
  private latestFact = 0;
  private others: Map<number, FactNode> | undefined = undefined;

  child(fact: number): FactNode {
    if (fact === 0) return (this.zero ??= new FactNode());
    if (fact === 1) return (this.one ??= new FactNode());
    if (fact === this.latestFact && this.latest) return this.latest;
    this.others ??= new Map();
    let child = this.others.get(fact);
    if (!child) this.others.set(fact, (child = new FactNode()));
    this.latestFact = fact;
    return (this.latest = child);
  }
}

/** What is known of the records that have one header. */
interface RecordKind {
  readonly block: Block;
  readonly taken: boolean;
  readonly probes: readonly Probe[];
  readonly facts: Int32Array;
  readonly measured: FactNode;
  readonly unmeasured: FactNode;
}

/** Steps in order. Each stands `repeats` times in a row. */
export class StepList {
  readonly steps: Step[] = [];
  readonly repeats: number[] = [];
  length = 0;

  add(step: Step): void {
    step.count++;
    if (this.length > 0 && this.steps[this.length - 1] === step) {
      this.repeats[this.length - 1]++;
    } else {
      this.steps[this.length] = step;
      this.repeats[this.length++] = 1;
    }
  }
}

const pause = (measured: boolean): Step => ({ operations: [], measured, count: 0 });

/** Turns a trace into steps. Equal steps are one object. */
export class StepReader {
  private readonly probes: Probes;
  private readonly calls: MeasuredCalls | undefined;
  private readonly list = new StepList();
  private readonly counts: StepCounts;
  private readonly pauses = [pause(false), pause(true)];
  private kindsByHeader: (RecordKind | undefined)[] = [];
  private steps: Step[] = [];
  private operationCount = 0;
  private measuring: boolean;

  constructor(options: ProbeOptions, calls: MeasuredCalls | undefined) {
    this.probes = new Probes(options);
    this.counts = new StepCounts(options);
    this.calls = calls;
    this.measuring = calls === undefined;
  }

  /** The list is good until the next call. */
  read(trace: TraceBuffer, blocks: readonly Block[]): StepList {
    if (this.operationCount > MOST_OPERATIONS) this.forgetSteps();
    const { list, calls } = this;
    const { words, length } = trace;
    this.probes.begin(trace);
    list.length = 0;
    for (let position = 0; position < length;) {
      const header = words[position++];
      const kind = this.kindsByHeader[header] ?? this.addKind(header, blocks);
      if (calls !== undefined && calls.includes(kind.block) !== this.measuring) {
        // A pause at each border keeps the function's work apart from its caller's.
        list.add(this.pauses[Number(this.measuring)]);
        this.measuring = !this.measuring;
      }
      const { probes, facts } = kind;
      let node = this.measuring ? kind.measured : kind.unmeasured;
      for (let index = 0; index < probes.length; index++) {
        node = node.child((facts[index] = probes[index].read(words, position)));
      }
      list.add((node.step ??= this.addStep(kind)));
      position += kind.block.tracedWords;
    }
    return list;
  }

  /** The pause that ends a run. */
  readEnd(): StepList {
    this.list.length = 0;
    this.list.add(this.pauses[Number(this.measuring)]);
    return this.list;
  }

  totals(): StepTotals {
    this.forgetSteps();
    return this.counts.totals();
  }

  private addKind(header: number, blocks: readonly Block[]): RecordKind {
    const block = blocks[blockIdOf(header)];
    const taken = wasTaken(header);
    const probes = this.probes.for(block, taken);
    const facts = new Int32Array(probes.length);
    while (this.kindsByHeader.length < header) this.kindsByHeader.push(undefined);
    return (this.kindsByHeader[header] = {
      block,
      taken,
      probes,
      facts,
      measured: new FactNode(),
      unmeasured: new FactNode(),
    });
  }

  private addStep({ block, taken, probes, facts }: RecordKind): Step {
    const step = {
      operations: this.probes.operationsOf(block, taken, probes, facts),
      measured: this.measuring,
      count: 0,
    };
    this.steps.push(step);
    this.operationCount += step.operations.length;
    return step;
  }

  private forgetSteps(): void {
    for (const step of this.steps) this.counts.collect(step);
    this.probes.forget();
    this.kindsByHeader = [];
    this.steps = [];
    this.operationCount = 0;
  }
}
