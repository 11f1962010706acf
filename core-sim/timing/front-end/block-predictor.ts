// The predictor of the block front end. It is asked while fetch runs ahead, so wrong paths move it too.
// Addresses are their low 32 bits, signed.
import type { Machine } from '../../machine/parameters.ts';
import type { Table, Tables } from '../tables.ts';
import { CounterIndex } from './directions.ts';
import { NO_ENTRY, TargetBuffer } from './target-buffer.ts';

export const BLOCK_BYTES = 8;
export const WORD_BYTES = 4;

/** What is known of a branch or jump, as bits. Any of them has `TRANSFER`. */
export const Mark = { TRANSFER: 1, TAKEN: 2, CALL: 4, RETURN: 8, JUMP: 16 } as const;

/** Set in an answer, beside the address to fetch next, if the block's low word is predicted taken. */
export const LOW_WORD_TAKEN = 1;

/** Fetch moves one pointer and one history on its guesses. Redirects move the others, and repair the first from them. */
const Register = { top: 0, confirmedTop: 1, history: 2, confirmedHistory: 3 } as const;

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

export function nextBlock(address: number): number {
  return ((address & -BLOCK_BYTES) + BLOCK_BYTES) | 0;
}

export class BlockPredictor {
  private readonly buffer: TargetBuffer;
  private readonly index: CounterIndex;
  /** The two bits of each counter, apart, since a right guess need not read the second. */
  private readonly saysNotTaken: Table;
  private readonly isWeak: Table;
  /** Whether each place on the stack was ever written. That changes less often than what it holds. */
  private readonly written: Table;
  private readonly returns: Table;
  private readonly stackSize: number;
  private readonly registers: Table;

  constructor(machine: Machine, tables: Tables) {
    this.buffer = new TargetBuffer(machine.btbEntries, tables);
    this.index = new CounterIndex(machine);
    [this.isWeak, this.saysNotTaken] = [tables.add(), tables.add()];
    [this.returns, this.written, this.registers] = [tables.add(), tables.add(), tables.add()];
    this.stackSize = machine.rasEntries;
  }

  /**
   * The address to fetch after the one requested, perhaps with LOW_WORD_TAKEN. The look-up sees the tables as they were
   * before this cycle's updates.
   */
  predict(cycle: PredictorCycle): number {
    const history = this.registers.get(Register.history);
    const next = cycle.fetch === undefined ? 0 : this.lookUp(cycle.fetch & -WORD_BYTES, cycle, history);
    if (cycle.marks !== 0 || cycle.successor !== undefined) this.learn(cycle, history);
    return next;
  }

  private lookUp(firstWord: number, cycle: PredictorCycle, history: number): number {
    const { buffer, registers } = this;
    // One entry serves a block, so that of the low word hides that of the high word.
    const word = buffer.entryOf(firstWord) === NO_ENTRY ? firstWord | WORD_BYTES : firstWord;
    const entry = buffer.entryOf(word);
    if (entry === NO_ENTRY) return nextBlock(word);

    const popped = entry & (Mark.CALL | Mark.RETURN) ? this.useStack(word, entry, cycle) : undefined;
    const taken =
      popped !== undefined || (entry & Mark.JUMP) !== 0 || !this.saysNotTaken.get(this.index.of(word, history));
    registers.set(Register.history, this.index.extend(history, Number(taken)));
    if (!taken) return nextBlock(word);
    return (popped ?? buffer.targetOf(word)) | ((word & WORD_BYTES) === 0 ? LOW_WORD_TAKEN : 0);
  }

  /** Gives a return's address. The stack stands still while its top has never been written. */
  private useStack(word: number, entry: number, { marks, successor }: PredictorCycle): number | undefined {
    const { registers } = this;
    const top = registers.get(Register.top);
    if (!this.written.get(top)) return undefined;
    const popped = entry & Mark.RETURN ? this.returns.get(top) : undefined;
    // A call or return found wrong in the same cycle decides where the pointer goes, and so where a push lands.
    const mispredicted = successor === undefined ? 0 : marks;
    if (mispredicted & Mark.CALL) return popped;
    const guessed = top + (entry & Mark.CALL ? 1 : -1);
    this.moveTop(mispredicted & Mark.RETURN ? registers.get(Register.confirmedTop) - 1 : guessed, word, entry);
    return popped;
  }

  /** Gives the new top. A call pushes the address after `word`. */
  private moveTop(position: number, word: number, marks: number): number {
    const top = position & (this.stackSize - 1);
    this.registers.set(Register.top, top);
    if (marks & Mark.CALL) {
      this.returns.set(top, (word + WORD_BYTES) | 0);
      this.written.set(top, 1);
    }
    return top;
  }

  private learn({ source, marks, successor }: PredictorCycle, guessedHistory: number): void {
    const { index, registers } = this;
    const word = source & -WORD_BYTES;
    const taken = marks & Mark.TAKEN ? 1 : 0;
    const confirmedHistory = registers.get(Register.confirmedHistory);
    if (marks !== 0) {
      this.train(index.of(word, successor === undefined ? guessedHistory : confirmedHistory), taken);
      registers.set(Register.confirmedHistory, index.extend(confirmedHistory, taken));
    }
    if (successor === undefined) return;

    registers.set(Register.history, index.extend(confirmedHistory, taken));
    this.buffer.learn(word, marks & ~Mark.TAKEN, taken === 1, successor);
    if (marks & (Mark.CALL | Mark.RETURN) && this.stackSize > 0) {
      const position = registers.get(Register.confirmedTop) + (marks & Mark.CALL ? 1 : -1);
      registers.set(Register.confirmedTop, this.moveTop(position, word, marks));
    }
  }

  private train(index: number, taken: number): void {
    const { saysNotTaken, isWeak } = this;
    if (saysNotTaken.get(index) !== taken) isWeak.set(index, 0);
    else if (isWeak.get(index)) saysNotTaken.set(index, 1 - taken);
    else isWeak.set(index, 1);
  }
}
