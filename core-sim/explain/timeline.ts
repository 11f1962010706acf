import type { Instruction } from '../isa/instruction.ts';
import { Cause, type CauseName, causeNames } from '../timing/causes.ts';
import type { CoreObserver, StageName } from '../timing/observer.ts';
import type { Operation, Step } from '../timing/steps/step.ts';
import type { CodeLine, CodeLines } from './code-line.ts';

/** From the cycle `start` until, but not in, `end`. Cycles are counted as in the result, so only measured ones count. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Stage extends Span {
  readonly name: StageName;
  /** The unit, pipe or queue. */
  readonly place: string;
}

export interface Wait extends Span {
  readonly cause: CauseName;
}

export interface TimelineEntry extends CodeLine {
  /** How many measured instructions came before it. */
  readonly index: number;
  /** Unset if it took no issue slot, as with a hardware loop. */
  readonly issue?: number;
  /** Of a vector instruction. */
  readonly vl?: number;
  /** The cycles in which issue waited for it. */
  readonly stalls: readonly Wait[];
  readonly stages: readonly Stage[];
  /** The cycles of its stages in which it was held. */
  readonly held: readonly Wait[];
}

/** The instructions that were under way in a window, each with its whole life. */
export interface Timeline extends Span {
  readonly entries: readonly TimelineEntry[];
}

/** The cycles from an instruction's first stall to the end of its last stage. */
export function lifeOf({ issue, stalls, stages }: Pick<TimelineEntry, 'issue' | 'stalls' | 'stages'>): Span {
  let [start, end] = issue === undefined ? [Infinity, -Infinity] : [issue, issue + 1];
  for (const span of [...stalls, ...stages]) [start, end] = [Math.min(start, span.start), Math.max(end, span.end)];
  return { start, end };
}

/** Ends a run once nothing more can fall in the window. */
export class WindowPassed extends Error {}

interface Draft {
  readonly instruction: Instruction;
  readonly index: number;
  readonly vl: number | undefined;
  issue?: number;
  /** The latest cycle of anything about it. */
  end: number;
  readonly stalls: Wait[];
  readonly stages: Stage[];
  readonly held: Wait[];
}

export class TimelineRecorder implements CoreObserver {
  private readonly window: Span;
  private readonly issueWidth: number;
  private readonly kept: Draft[] = [];
  private draft: Draft | undefined;
  private measured = false;
  private count = 0;
  private slots = 0;
  private unmeasuredSlots = 0;

  constructor(window: Span, issueWidth: number) {
    this.window = window;
    this.issueWidth = issueWidth;
  }

  beginStep({ measured }: Step): void {
    this.measured = measured;
    if (!measured) this.close();
  }

  beginOperation({ instruction, vector }: Operation): void {
    this.close();
    if (this.slots >= this.window.end * this.issueWidth) throw new WindowPassed();
    if (!this.measured) return;
    this.draft = { instruction, index: this.count++, vl: vector?.vl, end: 0, stalls: [], stages: [], held: [] };
  }

  charged(cause: Cause, slots: number): void {
    const { draft, issueWidth } = this;
    if (!draft) return void (this.unmeasuredSlots += slots);
    const cycle = Math.floor(this.slots / issueWidth);
    this.slots += slots;
    draft.end = Math.max(draft.end, Math.ceil(this.slots / issueWidth));
    if (cause === Cause.issue && slots > 0) draft.issue = cycle;
    if (cause === Cause.issue) return;
    // A pause is charged to the instruction before it, which has already issued.
    const start = Math.max(cycle, (draft.issue ?? -1) + 1);
    const end = Math.floor(this.slots / issueWidth);
    if (end > start) draft.stalls.push({ cause: causeNames[cause], start, end });
  }

  occupied(name: StageName, place: string, start: number, end: number): void {
    if (!this.draft || end <= start) return;
    const span = this.measuredSpan(start, end);
    this.draft.stages.push({ name, place, ...span });
    this.draft.stages.sort((a, b) => a.start - b.start);
    this.draft.end = Math.max(this.draft.end, span.end);
  }

  held(_stage: StageName, cause: Cause, start: number, end: number): void {
    this.draft?.held.push({ cause: causeNames[cause], ...this.measuredSpan(start, end) });
  }

  finish(lines: CodeLines): Timeline {
    this.close();
    const entries = this.kept.map(({ instruction, end: _end, ...rest }) => ({ ...lines.of(instruction), ...rest }));
    return { ...this.window, entries };
  }

  private measuredSpan(start: number, end: number): Span {
    const skipped = this.unmeasuredSlots / this.issueWidth;
    return { start: start - skipped, end: end - skipped };
  }

  private close(): void {
    if (this.draft && this.draft.end > this.window.start) this.kept.push(this.draft);
    this.draft = undefined;
  }
}
