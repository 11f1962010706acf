import type { Core } from '../core.ts';
import type { Ledger } from '../ledger.ts';
import { plainRunner, type Runner } from '../runner.ts';
import type { StepList } from '../steps/step-reader.ts';
import type { Step } from '../steps/step.ts';
import { type Fork, Outcome, Situation, type Transition } from './situation.ts';

/** Working a step out and keeping it costs several times as much as running it, so it must be used this often to pay. */
const USES_TO_PAY = 8;
/** After a memory that did not pay, this many times its steps are run plainly. */
const PLAIN_SPELL = 50;

/**
 * Runs each step through the core's own rules once for each situation that it meets, and remembers what came of it.
 * No rule is written here, and nothing is approximated.
 */
export class MemoRunner implements Runner {
  private readonly core: Core;
  private readonly mostOutcomes: number;
  private situations = new Map<string, Situation>();
  private situation: Situation;
  /** The situation that the core itself is in. It falls behind while outcomes are reused. */
  private situationOfCore: Situation;
  /** Outcomes that were used since the ledger was last brought up to date. */
  private unsettled: Outcome[] = [];
  private outcomeCount = 0;
  private stepCount = 0;
  private plainStepsLeft = 0;

  constructor(core: Core, mostOutcomes: number) {
    this.core = core;
    this.mostOutcomes = mostOutcomes;
    this.situation = this.situationOfCore = this.presentSituation();
  }

  run(list: StepList): void {
    if (this.outcomeCount > this.mostOutcomes) this.forget();
    if (this.plainStepsLeft > 0) return this.runPlainly(list);

    const { steps, repeats, length } = list;
    const { oracle } = this.core;
    let { situation } = this;
    for (let index = 0; index < length; index++) {
      const step = steps[index];
      for (let left = repeats[index]; left > 0;) {
        const { changes } = oracle;
        const transition = situation.transitionFor(step);
        const outcome =
          transition.knownAt === changes ? (transition.known as Outcome) : this.findOutcome(situation, transition);
        // A step that changed nothing will do just the same each time it repeats.
        const times = outcome.next === situation && oracle.changes === changes ? left : 1;
        if (outcome.uses === 0) this.unsettled.push(outcome);
        outcome.uses += times;
        left -= times;
        situation = outcome.next;
      }
    }
    this.situation = situation;
    this.stepCount += length;
  }

  settle(): Ledger {
    const { ledger } = this.core;
    for (const outcome of this.unsettled) {
      ledger.repeat(outcome.entries, outcome.uses);
      outcome.uses = 0;
    }
    this.unsettled = [];
    return ledger;
  }

  /** Asks the step's questions again, and follows the answers as far as they are known. */
  private findOutcome(situation: Situation, transition: Transition): Outcome {
    const { oracle } = this.core;
    const { changes } = oracle;
    let fork = transition.start;
    while (fork.question !== undefined) fork = fork.after(fork.question.answer());
    const outcome = fork.outcome ?? this.workOut(situation, transition.step, fork);
    if (oracle.changes === changes) {
      transition.known = outcome;
      transition.knownAt = changes;
    }
    return outcome;
  }

  /** `reached` is where the answers given so far have led. */
  private workOut(situation: Situation, step: Step, reached: Fork): Outcome {
    const { core } = this;
    const exchanges = reached.path();
    const known = exchanges.length;
    this.bringCoreTo(situation);
    const entries = core.ledger.setAside(() => core.oracle.record(exchanges, () => core.run(step)));
    this.situationOfCore = this.presentSituation();
    this.outcomeCount++;

    let fork = reached;
    for (const { question, answer } of exchanges.slice(known)) {
      fork.question = question;
      fork = fork.after(answer);
    }
    return (fork.outcome = new Outcome(this.situationOfCore, entries));
  }

  private runPlainly(list: StepList): void {
    this.bringCoreTo(this.situation);
    plainRunner(this.core).run(list);
    this.plainStepsLeft -= list.length;
    this.situation = this.situationOfCore = new Situation(this.core.capture());
  }

  private forget(): void {
    this.settle();
    if (this.stepCount < this.outcomeCount * USES_TO_PAY) this.plainStepsLeft = this.stepCount * PLAIN_SPELL;
    this.bringCoreTo(this.situation);
    this.situations = new Map();
    this.situation = this.situationOfCore = this.presentSituation();
    this.outcomeCount = this.stepCount = 0;
  }

  private bringCoreTo(situation: Situation): void {
    if (this.situationOfCore !== situation) this.core.restore(situation.snapshot);
    this.situationOfCore = situation;
  }

  private presentSituation(): Situation {
    const snapshot = this.core.capture();
    const key = snapshot.join();
    let situation = this.situations.get(key);
    if (!situation) this.situations.set(key, (situation = new Situation(snapshot)));
    return situation;
  }
}
