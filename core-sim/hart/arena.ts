// All that a program can change lives in one WebAssembly memory, which interpreted and translated code share.
import { WASM_PAGE } from '../wasm/module.ts';

const REGISTERS = 32;
const REGISTER_BYTES = 8;
const CACHE_LINE = 64;

/** The words of control state, by position. */
export const Control = { vl: 0, vtype: 1, vstart: 2, vxrm: 3, vxsat: 4, frm: 5, fflags: 6 } as const;
const CONTROL_WORDS = 64;

/** Small enough to stay in the host's cache between being written and being read. */
export const TRACE_WORDS = 1 << 15;

/** In instructions. The trace must have room for all that one block can add. */
export const LONGEST_BLOCK = 64;

/** A vector has at most this many elements. */
const MOST_ELEMENTS = 65536;
export const ADDRESS_WORDS = TRACE_WORDS + LONGEST_BLOCK * MOST_ELEMENTS;

/** Kept for the translator's own use. */
export const TRANSLATION_BYTES = 1 << 17;

const X = 0;
const F = X + REGISTERS * REGISTER_BYTES;
const CONTROL = F + REGISTERS * REGISTER_BYTES;
const TRANSLATION = CONTROL + 4 * CONTROL_WORDS;
const MISALIGNED = TRANSLATION + TRANSLATION_BYTES;
const TRACE = MISALIGNED + CACHE_LINE;
const ADDRESSES = TRACE + 4 * TRACE_WORDS;
const V = ADDRESSES + 4 * ADDRESS_WORDS;

/** Where each part begins, in bytes. Guest memory follows the vector registers. */
export const ArenaOffset = {
  x: X,
  f: F,
  control: CONTROL,
  translation: TRANSLATION,
  misaligned: MISALIGNED,
  trace: TRACE,
  addresses: ADDRESSES,
  v: V,
} as const;

export function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}

export function guestMemoryOffset(vlen: number): number {
  return alignUp(V + (REGISTERS * vlen) / 8, WASM_PAGE);
}

/** Clearing more than this would cost more than a new arena does. */
const MOST_CLEARED = 16 * 2 ** 20;
/** Sizes are rounded up to this, so that one arena fits the next small program too. */
const ARENA_STEP = 4 * 2 ** 20;

/** The engine answers each new arena with a full garbage collection, which takes longer than a short program does. */
let spare: { readonly arena: WebAssembly.Memory; readonly usedBytes: number } | undefined;

/** Pages that are never touched cost nothing, so an arena has its full size from the start and never moves. */
export function createArena(bytes: number): WebAssembly.Memory {
  const pages = alignUp(bytes, ARENA_STEP) / WASM_PAGE;
  const reused = spare;
  spare = undefined;
  if (!reused || reused.arena.buffer.byteLength < bytes)
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  // The trace and its addresses are always written before they are read.
  new Uint8Array(reused.arena.buffer).fill(0, 0, TRACE).fill(0, V, reused.usedBytes);
  return reused.arena;
}

/** Offers an arena to the next program. Nothing may use it after this, and nothing past `usedBytes` was written. */
export function recycleArena(arena: WebAssembly.Memory, usedBytes: number): void {
  if (usedBytes - V <= MOST_CLEARED) spare = { arena, usedBytes };
}
