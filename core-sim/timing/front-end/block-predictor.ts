// The predictor of the block front end. It is asked while fetch runs ahead, so wrong paths move it too.
// Addresses are their low 32 bits, signed.
import type { Machine } from '../../machine/parameters.ts';
import type { Oracle, Question } from '../oracle.ts';
import { DirectionTable } from './directions.ts';

export const BLOCK_BYTES = 8;
export const WORD_BYTES = 4;

/** What is known of a branch or jump, as bits. Any of them has `TRANSFER`. */
export const Mark = { TRANSFER: 1, TAKEN: 2, CALL: 4, RETURN: 8, JUMP: 16 } as const;

/** Set in an answer, beside the address to fetch next, if the block's low word is predicted taken. */
export const LOW_WORD_TAKEN = 1;

/** No instruction is at an odd address. */
const NEVER_WRITTEN = 1;
const VICTIM_TAPS = 0xb400;

/** A word of code, with the entry that the target buffer may hold for it. */
class Site {
  readonly address: number;
  buffered = false;
  target = 0;
  marks = 0;

  constructor(address: number) {
    this.address = address;
  }
}

/** What happens at the predictor in one cycle. */
export interface PredictorCycle {
  /** The address that fetch requests, if any. */
  readonly fetch: number | undefined;
  /** The branch that issued in the cycle before, or else the instruction that a redirect is blamed on. */
  readonly source: number;
  /** Of that branch, or 0 if there was none. */
  readonly marks: number;
  /** Set on a redirect: the address that came after `source`. */
  readonly successor: number | undefined;
}

/** A cycle with its sites looked up, so that asking it again is quick. */
class CycleQuestion implements Question {
  readonly predictor: BlockPredictor;
  readonly first: Site | undefined;
  readonly second: Site | undefined;
  readonly source: Site | undefined;
  readonly marks: number;
  readonly redirects: boolean;
  readonly successor: number;

  constructor(predictor: BlockPredictor, { fetch, source, marks, successor }: PredictorCycle) {
    this.predictor = predictor;
    this.first = fetch === undefined ? undefined : predictor.siteAt(fetch);
    this.second = fetch === undefined ? undefined : predictor.siteAt(fetch | WORD_BYTES);
    this.source = marks !== 0 || successor !== undefined ? predictor.siteAt(source) : undefined;
    this.marks = marks;
    this.redirects = successor !== undefined;
    this.successor = successor ?? 0;
  }

  answer(): number {
    return this.predictor.answer(this);
  }
}

export function nextBlock(address: number): number {
  return ((address & -BLOCK_BYTES) + BLOCK_BYTES) | 0;
}

export class BlockPredictor {
  private readonly oracle: Oracle;
  private readonly sites = new Map<number, Site>();
  private readonly directions: DirectionTable;
  /** Fully associative. A new entry replaces a pseudo-random one, even while others are empty. */
  private readonly buffer: (Site | undefined)[];
  private victims = 1;
  private readonly returns: Int32Array;
  /** Fetch moves one pointer and one history on its guesses. Redirects move the others, and repair the first from them. */
  private top = 0;
  private confirmedTop = 0;
  private history = 0;
  private confirmedHistory = 0;

  constructor(machine: Machine, oracle: Oracle) {
    this.oracle = oracle;
    this.directions = new DirectionTable(machine);
    this.buffer = Array.from({ length: machine.btbEntries });
    this.returns = new Int32Array(machine.rasEntries).fill(NEVER_WRITTEN);
  }

  /** The address to fetch after the one requested, perhaps with LOW_WORD_TAKEN. */
  predict(cycle: PredictorCycle): number {
    return this.oracle.ask(new CycleQuestion(this, cycle));
  }

  siteAt(address: number): Site {
    const word = address & -WORD_BYTES;
    let site = this.sites.get(word);
    if (!site) this.sites.set(word, (site = new Site(word)));
    return site;
  }

  /** The look-up sees the tables as they were before this cycle's updates. */
  answer(question: CycleQuestion): number {
    const { first, second, source } = question;
    const { history } = this;
    let next = 0;
    if (first !== undefined && second !== undefined) {
      // One entry serves a block, so that of the low word hides that of the high word.
      const entry = first.buffered ? first : second;
      next = entry.buffered ? this.follow(entry, question) : nextBlock(first.address);
    }
    if (source !== undefined) this.learn(source, question, history);
    return next;
  }

  private follow(entry: Site, { redirects, marks }: CycleQuestion): number {
    const { returns } = this;
    const usesStack = (entry.marks & (Mark.CALL | Mark.RETURN)) !== 0 && returns.length > 0;
    const top = usesStack ? returns[this.top] : NEVER_WRITTEN;
    if (top !== NEVER_WRITTEN) this.moveStack(entry, redirects ? marks : 0);

    const pops = top !== NEVER_WRITTEN && (entry.marks & Mark.RETURN) !== 0;
    const taken = pops || (entry.marks & Mark.JUMP) !== 0 || this.directions.predictsTaken(entry.address, this.history);
    this.setHistory(this.directions.extend(this.history, taken));
    if (!taken) return nextBlock(entry.address);
    return (pops ? top : entry.target) | ((entry.address & WORD_BYTES) === 0 ? LOW_WORD_TAKEN : 0);
  }

  /** A call or return found wrong in the same cycle decides where the pointer goes, and so where a push lands. */
  private moveStack(entry: Site, mispredictedMarks: number): void {
    const wrap = this.returns.length - 1;
    if (mispredictedMarks & Mark.CALL) return;
    const step = entry.marks & Mark.CALL ? 1 : -1;
    this.top = (mispredictedMarks & Mark.RETURN ? this.confirmedTop - 1 : this.top + step) & wrap;
    if (step > 0) this.returns[this.top] = entry.address + WORD_BYTES;
    this.oracle.changes++;
  }

  private learn(source: Site, { marks, redirects, successor }: CycleQuestion, guessedHistory: number): void {
    const { directions, confirmedHistory } = this;
    const taken = (marks & Mark.TAKEN) !== 0;
    if (marks !== 0) {
      const trained = directions.train(source.address, redirects ? confirmedHistory : guessedHistory, taken);
      this.confirmedHistory = directions.extend(confirmedHistory, taken);
      if (trained || this.confirmedHistory !== confirmedHistory) this.oracle.changes++;
    }
    if (!redirects) return;

    this.oracle.changes++;
    this.history = directions.extend(confirmedHistory, taken);
    if (taken || !source.buffered) source.target = successor;
    if (!source.buffered) this.allocate(source);
    source.marks = marks;
    if (marks & (Mark.CALL | Mark.RETURN) && this.returns.length > 0) {
      this.top = this.confirmedTop = (this.confirmedTop + (marks & Mark.CALL ? 1 : -1)) & (this.returns.length - 1);
      if (marks & Mark.CALL) this.returns[this.top] = source.address + WORD_BYTES;
    }
  }

  private allocate(site: Site): void {
    const slot = this.victims & (this.buffer.length - 1);
    this.victims = (this.victims >> 1) ^ (this.victims & 1 ? VICTIM_TAPS : 0);
    const evicted = this.buffer[slot];
    if (evicted) evicted.buffered = false;
    site.buffered = true;
    this.buffer[slot] = site;
  }

  private setHistory(history: number): void {
    if (history !== this.history) this.oracle.changes++;
    this.history = history;
  }
}
