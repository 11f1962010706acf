import type { Block } from '../../execute/trace.ts';
import { type Transfer, transferOf } from '../front-end/transfers.ts';
import type { Probe } from './probes.ts';
import type { Step } from './step.ts';

type StepMaker = (probes: readonly Probe[], facts: Int32Array) => Step;

/** A tree with a level for each fact of a block, and a step at each leaf. */
class FactNode {
  step: Step | undefined = undefined;
  /** Most facts are 0 or 1, or else the same as last time. */
  private readonly small: (FactNode | undefined)[] = [undefined, undefined];
  private latest: FactNode | undefined = undefined;
  private latestFact = 0;
  private others: Map<number, FactNode> | undefined = undefined;

  child(fact: number): FactNode {
    if ((fact & ~1) === 0) return (this.small[fact] ??= new FactNode());
    if (fact === this.latestFact && this.latest) return this.latest;
    this.others ??= new Map();
    let child = this.others.get(fact);
    if (!child) this.others.set(fact, (child = new FactNode()));
    this.latestFact = fact;
    return (this.latest = child);
  }
}

/** Finds the step for the facts that some probes read. */
class FactTree {
  private readonly probes: readonly Probe[];
  private readonly makeStep: StepMaker;
  private readonly facts: Int32Array;
  private readonly root = new FactNode();

  constructor(probes: readonly Probe[], makeStep: StepMaker) {
    this.probes = probes;
    this.makeStep = makeStep;
    this.facts = new Int32Array(probes.length);
  }

  stepOf(words: Int32Array, record: number): Step {
    const { probes, facts } = this;
    let node = this.root;
    for (let index = 0; index < probes.length; index++)
      node = node.child((facts[index] = probes[index].read(words, record)));
    return (node.step ??= this.makeStep(probes, facts));
  }
}

/** What is known of the records that have one header. */
export class RecordKind {
  readonly pc: number;
  readonly transfer: Transfer | undefined;
  /** In a record, with its header. */
  readonly words: number;
  /** Pairs of a position in the record and the bits that an aligned address there lacks. */
  private readonly alignments: readonly number[];
  private readonly aligned: FactTree;
  private readonly misaligned: FactTree;
  /** The step of every aligned record, if there is nothing else to tell them apart. */
  private readonly usual: Step | undefined;

  constructor({ pc, instructions, tracedWords }: Block, probes: readonly Probe[], makeStep: StepMaker) {
    const others = probes.filter(({ alignment }) => !alignment);
    this.pc = pc;
    this.transfer = transferOf(instructions[instructions.length - 1]);
    this.words = tracedWords + 1;
    this.alignments = probes.flatMap(({ alignment }) => (alignment ? [alignment.at, alignment.lowBits] : []));
    this.aligned = new FactTree(others, makeStep);
    this.misaligned = new FactTree(probes, makeStep);
    this.usual = others.length === 0 ? makeStep([], new Int32Array()) : undefined;
  }

  /** `record` is where the block's values begin in `words`. */
  stepOf(words: Int32Array, record: number): Step {
    const { alignments } = this;
    let lowBits = 0;
    for (let index = 0; index < alignments.length; index += 2)
      lowBits |= words[record + alignments[index]] & alignments[index + 1];
    if (lowBits !== 0) return this.misaligned.stepOf(words, record);
    return this.usual ?? this.aligned.stepOf(words, record);
  }
}
