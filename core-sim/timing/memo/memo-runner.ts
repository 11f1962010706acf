// Decides when remembering pays: for a whole group of cores, for parts of it, or not at all.
import type { Heap } from '../../wasm/heap.ts';
import type { Core } from '../core.ts';
import { type Runner, runPlainly } from '../runner.ts';
import type { StepList } from '../steps/step-list.ts';
import type { Step } from '../steps/step.ts';
import { Memo } from './memo.ts';
import { SharedTables } from './shared-tables.ts';
import { type Cursor, Transitions } from './transitions.ts';

export interface MemoLimits {
  /** For each core, in words of eight bytes. Past that, all is forgotten. */
  readonly words: number;
  /** How many steps may be worked out before the run has earned any. */
  readonly credit: number;
}

/** Working a step out costs several times as much as running it. One in this many bounds the loss if none comes again. */
const STEPS_TO_EARN_ONE = 32;
/** A group must beat its cores' own memos, which reuse this many steps in the time that one takes to work out. */
const STEPS_TO_EXCUSE_WASTE = 512;
const MOST_SAVED_CREDITS = 8;
/** The memory of a group stops growing with its size here. */
const MOST_SHARES = 16;

export class MemoRunner implements Runner {
  private readonly cores: readonly Core[];
  private readonly limits: MemoLimits;
  private readonly heap: Heap;
  private readonly transitions: Transitions;
  private readonly tables: SharedTables;
  private memo: Memo;
  /** How many more steps may be worked out before the rest of a list is run plainly. */
  private credit: number;
  /** The waste at which a group splits. */
  private patience: number;
  private steps: readonly Step[] | undefined;
  /** Set once the cores have gone their own ways. */
  private parts: readonly MemoRunner[] | undefined;

  constructor(cores: readonly Core[], limits: MemoLimits, heap: Heap) {
    this.cores = cores;
    this.limits = limits;
    this.credit = limits.credit;
    this.patience = limits.credit / 2;
    this.heap = heap;
    this.transitions = new Transitions(heap);
    this.tables = new SharedTables(cores.length, heap, (transition) => this.transitions.drop(transition));
    cores.forEach(({ tables }, member) => (tables.store = this.tables.storeOf(member)));
    this.memo = new Memo(cores, this.tables, this.transitions);
  }

  run(list: StepList, from: Readonly<Cursor> = { index: 0, done: 0 }): void {
    if (this.parts) return this.parts.forEach((part) => part.run(list, from));
    this.prepareFor(list);
    const cursor = { index: from.index, done: from.done };
    for (this.memo.reuse(list, cursor); cursor.index < list.length; this.memo.reuse(list, cursor)) {
      if (this.memo.words > this.limits.words * Math.min(this.cores.length, MOST_SHARES)) this.forget();
      if (this.credit < 1) return this.runRestPlainly(list, cursor);
      this.credit--;
      this.memo.workOut(list.steps[list.ids[cursor.index]]);
      if (++cursor.done === list.repeats[cursor.index]) [cursor.index, cursor.done] = [cursor.index + 1, 0];
      if (this.cores.length > 1 && this.memo.novelty.waste > this.patience) {
        this.split();
        return this.run(list, cursor);
      }
    }
  }

  settle(): void {
    for (const each of this.parts ?? [this.memo]) each.settle();
  }

  private prepareFor({ steps, executions }: StepList): void {
    if (this.steps && this.steps !== steps) this.forget();
    this.steps = steps;
    const mostSaved = this.limits.credit * MOST_SAVED_CREDITS;
    this.credit = Math.min(this.credit + executions / STEPS_TO_EARN_ONE, mostSaved);
    this.patience = Math.min(this.patience + executions / STEPS_TO_EXCUSE_WASTE, this.memo.novelty.waste + mostSaved);
  }

  private runRestPlainly(list: StepList, { index, done }: Cursor): void {
    this.memo.bypass((core) => {
      for (let left = list.repeats[index] - done; left > 0; left--) core.run(list.steps[list.ids[index]]);
      runPlainly(core, list, index + 1);
    });
  }

  private split(): void {
    const clusters = this.memo.novelty.clusters();
    this.forget();
    const sets = clusters.length > 1 ? clusters : clusters[0].map((member) => [member]);
    this.parts = sets.map((members) => {
      const part = new MemoRunner(
        members.map((member) => this.cores[member]),
        this.limits,
        this.heap,
      );
      for (const member of members) this.tables.copyTo(member, this.cores[member].tables.store);
      part.tables.commit();
      return part;
    });
  }

  private forget(): void {
    this.memo.close();
    this.patience -= this.memo.novelty.waste;
    this.tables.forget();
    this.transitions.clear();
    this.memo = new Memo(this.cores, this.tables, this.transitions);
  }
}
