import { type Block, blockIdOf, wasTaken } from '../../execute/trace.ts';
import { TRACE_WORDS } from '../../hart/arena.ts';
import type { TraceBuffer } from '../../hart/trace-buffer.ts';
import type { Heap } from '../../wasm/heap.ts';
import { FixedRecords } from './fixed-records.ts';
import type { MeasuredCalls } from './measured-calls.ts';
import type { ProbeOptions } from './probe-options.ts';
import { Probes } from './probes.ts';
import { RecordKind } from './record-kind.ts';
import { StepCounts, type StepTotals } from './step-counts.ts';
import { StepList } from './step-list.ts';
import type { Operation, Step } from './step.ts';

/** Steps are forgotten when they hold more operations than this, so that memory does not grow with the run. */
const MOST_OPERATIONS = 100_000;

/** A run of fixed records has a price of its own, so a trace with too many short ones is read record by record. */
const WORDS_TO_PAY_FOR_A_RUN = 16;
const SHORT_RUNS = 64;

interface Side {
  /** By header. */
  readonly kinds: (RecordKind | undefined)[];
  readonly fixed: FixedRecords;
}

const FIRST_PAUSE = 1;

/** Step 0 never runs. Then come the pauses that end unmeasured and measured work. */
const firstSteps = (): Step[] =>
  [false, false, true].map((measured, id) => ({ id, operations: [], measured, count: 0 }));

/** Turns a trace into steps. Equal steps are one object. */
export class StepReader {
  private readonly probes: Probes;
  private readonly calls: MeasuredCalls | undefined;
  private readonly list: StepList;
  private readonly counts: StepCounts;
  /** For unmeasured and for measured work. */
  private readonly sides: readonly Side[];
  private readonly traceCopy: Int32Array;
  private isCopied = false;
  private steps = firstSteps();
  private operationCount = 0;
  private measuring: boolean;

  constructor(options: ProbeOptions, calls: MeasuredCalls | undefined, heap: Heap) {
    this.list = new StepList(heap);
    this.sides = [false, true].map(() => ({ kinds: [], fixed: new FixedRecords(heap) }));
    this.traceCopy = heap.allocate(TRACE_WORDS);
    this.probes = new Probes(options);
    this.counts = new StepCounts(options);
    this.calls = calls;
    this.measuring = calls === undefined;
  }

  /** The list is good until the next call. */
  read(trace: TraceBuffer, blocks: readonly Block[]): StepList {
    if (this.operationCount > MOST_OPERATIONS) this.forgetSteps();
    this.probes.begin(trace);
    this.isCopied = false;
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

  /** The pause that ends a run, or the work before a reading of the cycle counter. */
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
  private readUpToBorder(trace: TraceBuffer, start: number, blocks: readonly Block[]): number {
    const { list, calls, measuring } = this;
    const { words, length } = trace;
    const { kinds, fixed } = this.sides[Number(measuring)];
    const mayBeMisaligned = trace.misaligned[0] !== 0;
    let runsLeft = mayBeMisaligned ? 0 : SHORT_RUNS;
    let position = start;
    while (position < length) {
      const header = words[position];
      const kind = kinds[header] ?? this.addKind(header, blocks);
      if (calls !== undefined) {
        if (calls.includes(kind.pc) !== measuring) break;
        calls.follow(kind.pc, kind.transfer);
      }
      if (kind.isInFixedRecords && runsLeft > 0) {
        const end = fixed.read(this.copyOf(trace), position, length, list);
        runsLeft += (end - position) / WORDS_TO_PAY_FOR_A_RUN - 1;
        position = end;
      } else {
        list.add(kind.stepOf(words, position + 1, mayBeMisaligned));
        position += kind.words;
      }
    }
    return position;
  }

  private copyOf({ words, length }: TraceBuffer): Int32Array {
    if (!this.isCopied) this.traceCopy.set(words.subarray(0, length));
    this.isCopied = true;
    return this.traceCopy;
  }

  private addPause(): void {
    this.list.add(this.steps[FIRST_PAUSE + Number(this.measuring)]);
  }

  private addKind(header: number, blocks: readonly Block[]): RecordKind {
    const { kinds, fixed } = this.sides[Number(this.measuring)];
    const block = blocks[blockIdOf(header)];
    const taken = wasTaken(header);
    const kind = new RecordKind(block, this.probes.for(block, taken), (probes, facts) =>
      this.addStep(this.probes.operationsOf(block, taken, probes, facts)),
    );
    const step = this.calls?.heeds(kind.pc, kind.transfer) ? undefined : kind.fixedStep();
    if (step) fixed.add(header, kind.words, step);
    kind.isInFixedRecords = step !== undefined;
    while (kinds.length < header) kinds.push(undefined);
    return (kinds[header] = kind);
  }

  private addStep(operations: readonly Operation[]): Step {
    const step = { id: this.steps.length, operations, measured: this.measuring, count: 0 };
    this.steps.push(step);
    this.operationCount += operations.length;
    return step;
  }

  private forgetSteps(): void {
    for (const { kinds, fixed } of this.sides) {
      kinds.length = 0;
      fixed.forget();
    }
    for (const step of this.steps) this.counts.collect(step);
    this.probes.forget();
    this.steps = firstSteps();
    this.operationCount = 0;
  }
}
