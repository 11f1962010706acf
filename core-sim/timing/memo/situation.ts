// What the memo remembers: from a situation, by a step and the oracle's answers, to an outcome.
import type { LedgerEntries } from '../ledger.ts';
import type { Exchange, Question } from '../oracle.ts';
import type { Snapshot } from '../state.ts';
import type { Step } from '../steps/step.ts';

export class Outcome {
  readonly next: Situation;
  readonly entries: LedgerEntries;
  /** Uses that are not yet in the ledger. */
  uses = 0;

  constructor(next: Situation, entries: LedgerEntries) {
    this.next = next;
    this.entries = entries;
  }
}

/** A point in a step. It has the next question, or the outcome, or neither if no run has come this way. */
export class Fork {
  question: Question | undefined = undefined;
  outcome: Outcome | undefined = undefined;
  private readonly parent: Fork | undefined;
  /** The answer to the parent's question that leads here. */
  private readonly answer: number;
  private firstChild: Fork | undefined = undefined;
  readonly sibling: Fork | undefined;

  constructor(parent?: Fork, answer = 0) {
    this.parent = parent;
    this.answer = answer;
    this.sibling = parent?.firstChild;
  }

  after(answer: number): Fork {
    let child = this.firstChild;
    while (child !== undefined && child.answer !== answer) child = child.sibling;
    return child ?? (this.firstChild = new Fork(this, answer));
  }

  /** The questions and answers that lead here. */
  path(): Exchange[] {
    const { parent, answer } = this;
    return parent?.question ? [...parent.path(), { question: parent.question, answer }] : [];
  }
}

export class Transition {
  readonly step: Step;
  readonly start = new Fork();
  /** The outcome for as long as the oracle's count of changes stays at `knownAt`. */
  known: Outcome | undefined = undefined;
  knownAt = -1;

  constructor(step: Step) {
    this.step = step;
  }
}

/** A state of the core between two steps. */
export class Situation {
  readonly snapshot: Snapshot;
  /** Nearly every situation is left by one of two steps. */
  private first: Transition | undefined = undefined;
  private second: Transition | undefined = undefined;
  private others: Map<Step, Transition> | undefined = undefined;

  constructor(snapshot: Snapshot) {
    this.snapshot = snapshot;
  }

  transitionFor(step: Step): Transition {
    const first = (this.first ??= new Transition(step));
    if (first.step === step) return first;
    const second = (this.second ??= new Transition(step));
    if (second.step === step) return second;
    this.others ??= new Map();
    let transition = this.others.get(step);
    if (!transition) this.others.set(step, (transition = new Transition(step)));
    return transition;
  }
}
