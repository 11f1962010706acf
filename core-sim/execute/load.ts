import { alignUp, createArena, guestMemoryOffset } from '../hart/arena.ts';
import { Memory, type Region } from '../hart/memory.ts';
import type { Program, Segment } from '../program/program.ts';

export const PAGE = 4096;
export const STACK_BYTES = 8 * 2 ** 20;
export const LARGEST_HEAP = 256 * 2 ** 20;

/** Segments closer than this share a region, so that code, constants and data are all reached by one check. */
const LARGEST_GAP = 4 * 2 ** 20;

export interface LoadedProgram {
  readonly arena: WebAssembly.Memory;
  readonly memory: Memory;
  /** The stack grows down from here, and the heap up. */
  readonly stackTop: number;
}

const alignDown = (address: number): number => address - (address % PAGE);
const endOf = ({ address, size }: Segment): number => address + size;

function groupSegments(segments: readonly Segment[]): Segment[][] {
  const groups: Segment[][] = [];
  let end = -Infinity;
  for (const segment of segments.toSorted((a, b) => a.address - b.address)) {
    if (segment.address - end > LARGEST_GAP) groups.push([]);
    groups[groups.length - 1].push(segment);
    end = Math.max(end, endOf(segment));
  }
  return groups;
}

function regionFor(segments: readonly Segment[], offset: number): Region {
  const end = alignUp(Math.max(...segments.map(endOf)), PAGE);
  const firstWritable = segments.find(({ writable }) => writable)?.address ?? end;
  return { start: alignDown(segments[0].address), firstWritable, end, limit: end, offset };
}

/** A linker script may put a stack or a heap at the end of its RAM, where only a symbol shows it. */
function endOfOwnMemory({ end }: Region, symbols: Program['symbols']): number {
  let highest = end;
  for (const [name, { address }] of symbols) {
    const liesBeyond = address > highest && address <= end + LARGEST_HEAP;
    if (liesBeyond && /stack|heap|^_*sp$/i.test(name)) highest = alignUp(address, PAGE);
  }
  return highest;
}

function withStackAndHeap(region: Region, { xlen, symbols }: Program): Region {
  const highest = xlen === 32 ? 2 ** 32 - PAGE : Infinity;
  const end = Math.max(region.end, Math.min(endOfOwnMemory(region, symbols) + STACK_BYTES, highest));
  return { ...region, end, limit: Math.max(end, Math.min(end + LARGEST_HEAP, highest)) };
}

/** Lays the program out in a new arena. The stack, and then the heap, follow its highest segment. */
export function loadProgram(program: Program, vlen: number): LoadedProgram {
  // A program with a `tohost` is made for bare memory, and its segments' flags mean nothing.
  const isBareMetal = program.symbols.has('tohost');
  const segments = program.segments.map((segment) => ({ ...segment, writable: segment.writable || isBareMetal }));
  const groups = groupSegments(segments);
  let offset = guestMemoryOffset(vlen);
  const regions = groups.map((group, index) => {
    const plain = regionFor(group, offset);
    const region = index === groups.length - 1 ? withStackAndHeap(plain, program) : plain;
    offset += region.limit - region.start;
    return region;
  });

  const arena = createArena(offset);
  const main = regions[regions.length - 1];
  const memory = new Memory(arena.buffer, regions, main);
  for (const { address, bytes } of segments) memory.slice(address, bytes.length, 'load').set(bytes);
  return { arena, memory, stackTop: main.end };
}
