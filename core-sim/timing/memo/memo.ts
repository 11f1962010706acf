import type { Core } from '../core.ts';
import type { StepList } from '../steps/step-list.ts';
import type { Step } from '../steps/step.ts';
import type { Chore } from '../tables.ts';
import { ListNumbers } from './list-numbers.ts';
import type { SharedTables } from './shared-tables.ts';
import { Leaf, Transitions, UNKNOWN } from './transitions.ts';

/** A place in a list of steps: an entry, and how many of its repeats are done. */
export interface Cursor {
  index: number;
  done: number;
}

/** Uses are counted in 32 bits, so they go into the ledgers long before that is full. */
const MOST_UNSETTLED_STEPS = 2 ** 30;

/**
 * Runs a step through the cores' own rules once for each situation that it meets, and remembers what came of it. A
 * situation is the state of all the cores together, so reusing a step costs no more for many machines than for one.
 * No rule is written here, and nothing is approximated.
 */
export class Memo {
  readonly transitions = new Transitions();
  private readonly cores: readonly Core[];
  private readonly tables: SharedTables;
  /** Snapshots and ledger entries. A situation, and an outcome, is a list with one of these for each core. */
  private readonly ownLists = new ListNumbers();
  private readonly jointLists = new ListNumbers();
  private readonly choresByLeaf = new Map<number, readonly Chore[]>();
  private situation: number;
  /** The situation that the cores themselves are in. They fall behind while steps are reused. */
  private situationOfCores: number;
  /** Leaves that were used since the ledgers were last brought up to date. */
  private unsettled: number[] = [];
  private unsettledSteps = 0;

  constructor(cores: readonly Core[], tables: SharedTables) {
    this.cores = cores;
    this.tables = tables;
    this.situation = this.situationOfCores = this.presentSituation();
  }

  get words(): number {
    return this.transitions.words + this.ownLists.words + this.jointLists.words + this.tables.words;
  }

  /** Moves the cursor to the end of the list, or to the first step that is not known. */
  reuse(list: StepList, cursor: Cursor): void {
    if (cursor.index === 0 && (this.unsettledSteps += list.executions) > MOST_UNSETTLED_STEPS) this.settle();
    for (let leaf = this.follow(list, cursor); leaf !== UNKNOWN; leaf = this.follow(list, cursor)) {
      this.doChores(this.choresByLeaf.get(leaf) ?? []);
    }
  }

  /** Runs the step on the cores themselves, and remembers it if it can be repeated. */
  workOut(step: Step): void {
    const { cores, ownLists, tables } = this;
    const transition = this.transitions.numberOf(this.situation, step.id);
    this.bringCoresUp();
    const outcome = cores.map((core) => {
      core.tables.didChore = false;
      const entries = core.ledger.setAside(() => core.run(step));
      core.ledger.repeat(entries, 1);
      return ownLists.numberOf(entries);
    });
    this.situation = this.situationOfCores = this.presentSituation();

    const footprint = tables.commitAs(transition);
    const chores = this.takeChores();
    if (footprint && !cores.some((core) => core.tables.didChore)) {
      const outcomeNumber = this.jointLists.numberOf(outcome);
      const leaf = this.transitions.add(transition, footprint, this.situation, outcomeNumber, chores.length > 0);
      if (chores.length > 0) this.choresByLeaf.set(leaf, chores);
    }
    this.doChores(chores);
  }

  /** Lends the cores out, to be run without the memo. */
  bypass(run: (core: Core) => void): void {
    this.bringCoresUp();
    for (const core of this.cores) run(core);
    this.tables.commit();
    this.doChores(this.takeChores());
    this.situation = this.situationOfCores = this.presentSituation();
  }

  settle(): void {
    const { nodes } = this.transitions;
    for (const leaf of this.unsettled) {
      const outcome = this.jointLists.listOf(nodes[leaf + Leaf.outcome]);
      this.cores.forEach(({ ledger }, core) => ledger.repeat(this.ownLists.listOf(outcome[core]), nodes[leaf + Leaf.uses]));
      nodes[leaf + Leaf.uses] = 0;
    }
    this.unsettled = [];
    this.unsettledSteps = 0;
  }

  /** Leaves the cores as if they had run every step themselves. */
  close(): void {
    this.settle();
    this.bringCoresUp();
  }

  /** Stops before a step that is not known, or after one with chores, and then gives its leaf. */
  private follow({ ids, repeats, length }: StepList, cursor: Cursor): number {
    const { transitions } = this;
    const { nodes } = transitions;
    const { contents } = this.tables;
    let { situation } = this;
    let { index, done } = cursor;
    let leafWithChores = UNKNOWN;
    while (index < length) {
      const leaf = transitions.leafOf(situation, ids[index], contents);
      if (leaf === UNKNOWN) break;
      const writeWords = ~nodes[leaf + Leaf.writeWords];
      for (let write = leaf + Leaf.size; write < leaf + Leaf.size + writeWords; write += 2) {
        contents[nodes[write]] = nodes[write + 1];
      }
      const next = nodes[leaf + Leaf.next];
      const hasChores = nodes[leaf + Leaf.hasChores];
      // A step that changed nothing will do just the same each time it repeats.
      const times = ((next ^ situation) | writeWords | hasChores) === 0 ? repeats[index] - done : 1;
      if (nodes[leaf + Leaf.uses] === 0) this.unsettled.push(leaf);
      nodes[leaf + Leaf.uses] += times;
      situation = next;
      if ((done += times) === repeats[index]) {
        index++;
        done = 0;
      }
      if (hasChores !== 0) {
        leafWithChores = leaf;
        break;
      }
    }
    this.situation = situation;
    cursor.index = index;
    cursor.done = done;
    return leafWithChores;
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
    if (this.situationOfCores === this.situation) return;
    const snapshots = this.jointLists.listOf(this.situation);
    this.cores.forEach((core, index) => core.restore(this.ownLists.listOf(snapshots[index])));
    this.situationOfCores = this.situation;
  }

  private presentSituation(): number {
    return this.jointLists.numberOf(this.cores.map((core) => this.ownLists.numberOf(core.capture())));
  }
}
