import { type Block, blockIdOf, wasTaken } from '../../execute/trace.ts';
import type { TraceBuffer } from '../../hart/trace-buffer.ts';
import type { MeasuredCalls } from './measured-calls.ts';
import { type ProbeOptions, Probes } from './probes.ts';
import { RecordKind } from './record-kind.ts';
import { StepCounts, type StepTotals } from './step-counts.ts';
import { StepList } from './step-list.ts';
import type { Operation, Step } from './step.ts';

/** Steps are forgotten when they hold more operations than this, so that memory does not grow with the run. */
const MOST_OPERATIONS = 100_000;

const [NO_STEP, FIRST_PAUSE] = [0, 1];

/** Step 0 never runs. Then come the pauses that end unmeasured and measured work. */
const firstSteps = (): Step[] =>
  [false, false, true].map((measured, id) => ({ id, operations: [], measured, count: 0 }));

/** Turns a trace into steps. Equal steps are one object. */
export class StepReader {
  private readonly probes: Probes;
  private readonly calls: MeasuredCalls | undefined;
  private readonly list = new StepList();
  private readonly counts: StepCounts;
  /** By header, for unmeasured and for measured work. */
  private kinds: (RecordKind | undefined)[][] = [[], []];
  private steps = firstSteps();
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
    this.probes.begin(trace);
    this.list.clear(this.steps);
    let position = this.readUpToBorder(trace, 0, blocks);
    while (position < trace.length) {
      // A pause at each border keeps the function's work apart from its caller's.
      this.addPause();
      this.measuring = !this.measuring;
      position = this.readUpToBorder(trace, position, blocks);
    }
    return this.list;
  }

  /** The pause that ends a run. */
  readEnd(): StepList {
    this.list.clear(this.steps);
    this.addPause();
    return this.list;
  }

  totals(): StepTotals {
    this.forgetSteps();
    return this.counts.totals();
  }

  /** Gives the position at which the trace ends, or enters or leaves the measured function. */
  private readUpToBorder({ words, length, misaligned }: TraceBuffer, start: number, blocks: readonly Block[]): number {
    const { list, calls, measuring } = this;
    const kinds = this.kinds[Number(measuring)];
    const mayBeMisaligned = misaligned[0] !== 0;
    let position = start;
    let latest = this.steps[NO_STEP];
    let times = 0;
    while (position < length) {
      const header = words[position];
      const kind = kinds[header] ?? this.addKind(kinds, header, blocks);
      if (calls !== undefined) {
        if (calls.includes(kind.pc) !== measuring) break;
        calls.follow(kind.pc, kind.transfer);
      }
      const step = kind.stepOf(words, position + 1, mayBeMisaligned);
      position += kind.words;
      if (step === latest) {
        times++;
      } else {
        if (times > 0) list.add(latest, times);
        latest = step;
        times = 1;
      }
    }
    if (times > 0) list.add(latest, times);
    return position;
  }

  private addPause(): void {
    this.list.add(this.steps[FIRST_PAUSE + Number(this.measuring)], 1);
  }

  private addKind(kinds: (RecordKind | undefined)[], header: number, blocks: readonly Block[]): RecordKind {
    const block = blocks[blockIdOf(header)];
    const taken = wasTaken(header);
    while (kinds.length < header) kinds.push(undefined);
    return (kinds[header] = new RecordKind(block, this.probes.for(block, taken), (probes, facts) =>
      this.addStep(this.probes.operationsOf(block, taken, probes, facts)),
    ));
  }

  private addStep(operations: readonly Operation[]): Step {
    const step = { id: this.steps.length, operations, measured: this.measuring, count: 0 };
    this.steps.push(step);
    this.operationCount += operations.length;
    return step;
  }

  private forgetSteps(): void {
    for (const step of this.steps) this.counts.collect(step);
    this.probes.forget();
    this.kinds = [[], []];
    this.steps = firstSteps();
    this.operationCount = 0;
  }
}
