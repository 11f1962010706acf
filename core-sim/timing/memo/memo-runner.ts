// Decides when remembering pays: for a whole group of cores, for each alone, or not at all.
import type { Core } from '../core.ts';
import { type Runner, runPlainly } from '../runner.ts';
import type { StepList } from '../steps/step-list.ts';
import type { Step } from '../steps/step.ts';
import { type Cursor, Memo } from './memo.ts';
import { SharedTables } from './shared-tables.ts';

export interface MemoLimits {
  /** For each core, in words of eight bytes. Past that, all is forgotten. */
  readonly words: number;
  /** How many steps may be worked out before the run has earned any. */
  readonly credit: number;
}

/** Working a step out costs several times as much as running it. One in this many bounds the loss if none comes again. */
const STEPS_TO_EARN_ONE = 32;
/** A group must beat its cores' own memos, which reuse a step in a few hundredths of that time. */
const STEPS_FOR_A_GROUP_TO_EARN_ONE = 256;
/** A step seen for the first time must be worked out whatever is done, and in a few situations. */
const CREDIT_FOR_A_NEW_STEP = 4;
const MOST_SAVED_CREDITS = 8;
/** The memory of a group stops growing with its size here. */
const MOST_SHARES = 16;

export class MemoRunner implements Runner {
  private readonly cores: readonly Core[];
  private readonly limits: MemoLimits;
  private readonly tables: SharedTables;
  private memo: Memo;
  private credit: number;
  private steps: readonly Step[] | undefined;
  private stepsSeen = 0;
  /** Set once the cores have gone their own ways. */
  private singles: readonly Runner[] | undefined;

  constructor(cores: readonly Core[], limits: MemoLimits) {
    this.cores = cores;
    this.limits = limits;
    this.credit = limits.credit;
    this.tables = new SharedTables(cores.length, (transition) => this.memo.transitions.drop(transition));
    cores.forEach(({ tables }, member) => (tables.store = this.tables.storeOf(member)));
    this.memo = new Memo(cores, this.tables);
  }

  run(list: StepList): void {
    if (this.singles) return this.singles.forEach((single) => single.run(list));
    this.prepareFor(list);
    const cursor: Cursor = { index: 0, done: 0 };
    for (this.memo.reuse(list, cursor); cursor.index < list.length; this.memo.reuse(list, cursor)) {
      if (this.credit < 1) return this.giveUp(list, cursor);
      this.credit--;
      if (this.memo.words > this.limits.words * Math.min(this.cores.length, MOST_SHARES)) this.forget();
      this.memo.workOut(list.steps[list.ids[cursor.index]]);
      if (++cursor.done === list.repeats[cursor.index]) [cursor.index, cursor.done] = [cursor.index + 1, 0];
    }
  }

  settle(): void {
    for (const each of this.singles ?? [this.memo]) each.settle();
  }

  private prepareFor({ steps, executions }: StepList): void {
    if (this.steps && this.steps !== steps) this.forget();
    const newSteps = steps.length - (this.steps === steps ? this.stepsSeen : 0);
    [this.steps, this.stepsSeen] = [steps, steps.length];
    const isGroup = this.cores.length > 1;
    const earned = isGroup
      ? executions / STEPS_FOR_A_GROUP_TO_EARN_ONE + newSteps * CREDIT_FOR_A_NEW_STEP
      : executions / STEPS_TO_EARN_ONE;
    this.credit = Math.min(this.credit + earned, this.limits.credit * MOST_SAVED_CREDITS);
  }

  /** A single core tries again with the next list. */
  private giveUp(list: StepList, { index, done }: Cursor): void {
    this.memo.bypass((core) => {
      for (let left = list.repeats[index] - done; left > 0; left--) core.run(list.steps[list.ids[index]]);
      runPlainly(core, list, index + 1);
    });
    if (this.cores.length > 1) this.split();
  }

  private split(): void {
    this.forget();
    this.singles = this.cores.map((core, member) => {
      const single = new MemoRunner([core], this.limits);
      this.tables.copyTo(member, core.tables.store);
      single.tables.commit();
      return single;
    });
  }

  private forget(): void {
    this.memo.close();
    this.tables.forget();
    this.memo = new Memo(this.cores, this.tables);
  }
}
