// What translated code and its driver tell each other, through the arena.
import { ArenaOffset, Control } from '../../hart/arena.ts';
import type { Code } from '../../wasm/code.ts';
import { ABSOLUTE, i32 } from '../../wasm/numeric.ts';

/** Its words, by position. */
export const State = {
  /** Bytes of whole records in the trace. */
  traceBytes: 0,
  /** No block starts once the trace has this many. */
  traceLimit: 1,
  /** Instructions retired since the driver entered translated code. */
  retired: 2,
  /** The site at which execution left, or the first site of the block that jumped away. */
  site: 3,
  /** How far into the main region a scalar load or store may start, from the first address that it may use. */
  loadSpan: 4,
  storeSpan: 5,
  /** The length of the trace's list of element addresses. */
  addressCount: 6,
} as const;

export const STATE_WORDS = 16;

/** What a region gives in place of the next pc when it leaves an instruction to the interpreter. No pc is odd. */
export const STOPPED = 1;

export const readState = (word: number): Code => i32.load(ABSOLUTE, ArenaOffset.translation + 4 * word);
export const writeState = (word: number, value: Code): Code =>
  i32.store(ABSOLUTE, ArenaOffset.translation + 4 * word, value);

export const readControl = (name: keyof typeof Control): Code =>
  i32.load(ABSOLUTE, ArenaOffset.control + 4 * Control[name]);
export const writeControl = (name: keyof typeof Control, value: Code): Code =>
  i32.store(ABSOLUTE, ArenaOffset.control + 4 * Control[name], value);
