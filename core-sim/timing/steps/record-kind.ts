import type { Block } from '../../execute/trace.ts';
import type { PredictedSite } from '../front-end/ordered-predictor.ts';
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

  /** For a tree of at most one probe, which has read `fact`. */
  stepFor(fact: number): Step {
    const node = this.probes.length > 0 ? this.root.child(fact) : this.root;
    return (node.step ??= this.makeStep(this.probes, this.facts.fill(fact)));
  }
}

/** What is known of the records that have one header. */
export class RecordKind {
  readonly pc: number;
  readonly transfer: Transfer | undefined;
  /** In a record, with its header. */
  readonly words: number;
  isInFixedRecords = false;
  private readonly aligned: FactTree;
  private readonly misaligned: FactTree;
  /** Most blocks have no fact but the prediction of their last instruction, or none at all. These need no tree. */
  private readonly isSimple: boolean;
  private readonly site: PredictedSite | undefined;
  private readonly simpleSteps: (Step | undefined)[] = [undefined, undefined];

  constructor({ pc, instructions, tracedWords }: Block, probes: readonly Probe[], makeStep: StepMaker) {
    const usual = probes.filter(({ needsMisalignment }) => !needsMisalignment);
    this.pc = pc;
    this.transfer = transferOf(instructions[instructions.length - 1]);
    this.words = tracedWords + 1;
    this.aligned = new FactTree(usual, makeStep);
    this.misaligned = usual.length < probes.length ? new FactTree(probes, makeStep) : this.aligned;
    this.isSimple = usual.every(({ site }) => site);
    this.site = usual[0]?.site;
  }

  /** The step of every record with aligned accesses, if there is just one. */
  fixedStep(): Step | undefined {
    return this.isSimple && !this.site ? this.aligned.stepFor(0) : undefined;
  }

  /** `record` is where the block's values begin in `words`. */
  stepOf(words: Int32Array, record: number, mayBeMisaligned: boolean): Step {
    if (mayBeMisaligned) return this.misaligned.stepOf(words, record);
    if (!this.isSimple) return this.aligned.stepOf(words, record);
    const { site } = this;
    const mispredicted = site === undefined ? 0 : site.predictor.mispredicts(site, words, record);
    return this.simpleSteps[mispredicted] ?? this.addSimpleStep(mispredicted);
  }

  private addSimpleStep(mispredicted: number): Step {
    return (this.simpleSteps[mispredicted] = this.aligned.stepFor(mispredicted));
  }
}
