import type { Core } from '../core.ts';
import type { StepList } from '../steps/step-list.ts';
import type { Step } from '../steps/step.ts';
import type { Chore } from '../tables.ts';
import { ListNumbers, mix } from './list-numbers.ts';
import { Novelty } from './novelty.ts';
import type { SharedTables } from './shared-tables.ts';
import type { Cursor, Transitions } from './transitions.ts';

/** Uses are counted in 32 bits, so they go into the ledgers long before that is full. */
const MOST_UNSETTLED_STEPS = 2 ** 30;

/**
 * Runs a step through the cores' own rules once for each situation that it meets, and remembers what came of it. A
 * situation is the state of all the cores together, so reusing a step costs no more for many machines than for one.
 * No rule is written here, and nothing is approximated.
 */
export class Memo {
  readonly novelty: Novelty;
  private readonly cores: readonly Core[];
  private readonly tables: SharedTables;
  private readonly transitions: Transitions;
  /** Snapshots and ledger entries. A situation, and an outcome, is a list with one of these for each core. */
  private readonly ownLists = new ListNumbers();
  private readonly jointLists = new ListNumbers();
  private readonly choreLists: (readonly Chore[])[] = [[]];
  /** The situation that the cores themselves are in. They fall behind while steps are reused. */
  private situationOfCores = 0;
  private unsettledSteps = 0;

  constructor(cores: readonly Core[], tables: SharedTables, transitions: Transitions) {
    this.transitions = transitions;
    this.cores = cores;
    this.novelty = new Novelty(cores.length);
    this.tables = tables;
    this.captureCores();
  }

  get words(): number {
    return (
      this.transitions.words + this.ownLists.words + this.jointLists.words + this.tables.words + this.novelty.words
    );
  }

  /** Moves the cursor to the end of the list, or to the first step that is not known. */
  reuse(list: StepList, cursor: Cursor): void {
    if (cursor.index === 0 && (this.unsettledSteps += list.executions) > MOST_UNSETTLED_STEPS) this.settle();
    for (;;) {
      const chores = this.transitions.follow(list, cursor, this.tables.contents);
      if (chores === 0) return;
      this.doChores(this.choreLists[chores]);
    }
  }

  /** Runs the step on the cores themselves, and remembers it if it can be repeated. */
  workOut(step: Step): void {
    const { cores, ownLists, tables } = this;
    const transition = this.transitions.numberOf(step.id);
    this.bringCoresUp();
    const hashes = this.jointLists.listOf(this.situationOfCores).map((snapshot) => mix(mix(0, snapshot), step.id));
    const outcome = cores.map((core, index) => {
      core.tables.didChore = false;
      tables.readHash = hashes[index];
      const entries = core.ledger.setAside(() => core.run(step));
      hashes[index] = tables.readHash;
      core.ledger.repeat(entries, 1);
      return ownLists.numberOf(entries);
    });
    this.captureCores();

    if (cores.length > 1) this.novelty.note(hashes);
    const footprint = tables.commitAs(transition);
    const chores = this.takeChores();
    if (footprint && !cores.some((core) => core.tables.didChore)) {
      this.transitions.add(transition, footprint, {
        next: this.situationOfCores,
        outcome: this.jointLists.numberOf(outcome),
        chores: chores.length > 0 ? this.choreLists.push(chores) - 1 : 0,
      });
    }
    this.doChores(chores);
  }

  /** Lends the cores out, to be run without the memo. */
  bypass(run: (core: Core) => void): void {
    this.bringCoresUp();
    for (const core of this.cores) run(core);
    this.tables.commit();
    this.doChores(this.takeChores());
    this.captureCores();
  }

  settle(): void {
    this.transitions.takeUses((outcome, uses) => {
      const entries = this.jointLists.listOf(outcome);
      this.cores.forEach(({ ledger }, core) => ledger.repeat(this.ownLists.listOf(entries[core]), uses));
    });
    this.unsettledSteps = 0;
  }

  /** Leaves the cores as if they had run every step themselves. */
  close(): void {
    this.settle();
    this.bringCoresUp();
  }

  private takeChores(): Chore[] {
    return this.cores.flatMap(({ tables }) => tables.takeChore() ?? []);
  }

  private doChores(chores: readonly Chore[]): void {
    if (chores.length === 0) return;
    for (const chore of chores) chore();
    this.tables.commit();
  }

  private bringCoresUp(): void {
    const { situation } = this.transitions;
    if (this.situationOfCores === situation) return;
    const snapshots = this.jointLists.listOf(situation);
    this.cores.forEach((core, index) => core.restore(this.ownLists.listOf(snapshots[index])));
    this.situationOfCores = situation;
  }

  private captureCores(): void {
    const snapshots = this.cores.map((core) => this.ownLists.numberOf(core.capture()));
    this.transitions.situation = this.situationOfCores = this.jointLists.numberOf(snapshots);
  }
}
