import { ADDRESS_WORDS, ArenaOffset, LONGEST_BLOCK, TRACE_WORDS } from './arena.ts';

/** No instruction records more. */
const MOST_VALUES = 8;

/** No block starts once the trace has this many words. What is left holds the longest record. */
export const FULL_TRACE = TRACE_WORDS - LONGEST_BLOCK * MOST_VALUES - 1;

/**
 * The part of the trace that timing has not yet read. A record is one executed block: a header, then the values that
 * the timing classes of its instructions list.
 */
export class TraceBuffer {
  readonly words: Int32Array;
  /** Words in whole records. */
  length = 0;
  /** Where the running block's next value goes. The word at `length` is kept for its header. */
  cursor = 1;
  /** The element addresses of indexed accesses, in order. They stand apart so that a block's records have one size. */
  readonly addresses: Int32Array;
  addressCount = 0;
  /** Its one word is set if a scalar access may be misaligned. Otherwise timing need not look at each address. */
  readonly misaligned: Int32Array;

  constructor(arena: ArrayBuffer) {
    this.words = new Int32Array(arena, ArenaOffset.trace, TRACE_WORDS);
    this.addresses = new Int32Array(arena, ArenaOffset.addresses, ADDRESS_WORDS);
    this.misaligned = new Int32Array(arena, ArenaOffset.misaligned, 1);
  }

  get isFull(): boolean {
    return this.length >= FULL_TRACE || this.addressCount >= TRACE_WORDS;
  }

  /** Keeps the low 32 bits. */
  record(value: number): void {
    this.words[this.cursor++] = value;
  }

  recordElementAddress(address: number): void {
    this.addresses[this.addressCount++] = address;
  }

  endRecord(header: number): void {
    this.words[this.length] = header;
    this.length = this.cursor++;
  }

  clear(): void {
    this.length = 0;
    this.cursor = 1;
    this.addressCount = 0;
    this.misaligned[0] = 0;
  }
}
