import { alignUp } from '../../hart/arena.ts';
import type { Memory } from '../../hart/memory.ts';
import { PAGE } from '../load.ts';

interface Range {
  readonly start: number;
  readonly end: number;
}

/** The room above the stack. The break grows up from its bottom, and mappings down from its top, as on Linux. */
export class Heap {
  private readonly memory: Memory;
  private readonly bottom: number;
  private programBreak: number;
  /** Highest first. */
  private mappings: Range[] = [];

  constructor(memory: Memory) {
    this.memory = memory;
    this.bottom = this.programBreak = memory.main.end;
  }

  /** Moves the break if there is room, and gives where it then is. */
  moveBreak(address: number): number {
    const ceiling = this.mappings.at(-1)?.start ?? this.memory.main.limit;
    if (address < this.bottom || address > ceiling) return this.programBreak;
    this.clear(address, this.programBreak);
    this.programBreak = address;
    this.updateEnd();
    return address;
  }

  /** The address of `size` new bytes of zeros, or undefined if there is no room. */
  map(size: number): number | undefined {
    const length = alignUp(size, PAGE);
    let end = this.memory.main.limit;
    for (const mapping of this.mappings) {
      if (end - mapping.end >= length) break;
      end = mapping.start;
    }
    return this.mapAt(end - length, length);
  }

  /** Like `map`, at the start of a given page. It replaces whatever is mapped there. */
  mapAt(start: number, size: number): number | undefined {
    const end = start + alignUp(size, PAGE);
    if (start < this.programBreak || end > this.memory.main.limit) return undefined;
    this.unmap(start, size);
    this.mappings = [...this.mappings, { start, end }].sort((a, b) => b.start - a.start);
    this.updateEnd();
    return start;
  }

  unmap(start: number, size: number): void {
    const end = start + alignUp(size, PAGE);
    this.mappings = this.mappings.flatMap((mapping) => {
      if (mapping.end <= start || mapping.start >= end) return [mapping];
      this.clear(Math.max(start, mapping.start), Math.min(end, mapping.end));
      const remains = [
        { start: end, end: mapping.end },
        { start: mapping.start, end: start },
      ];
      return remains.filter((range) => range.start < range.end);
    });
    this.updateEnd();
  }

  /** Memory is cleared as it is given back, so that what was never used is never touched. */
  private clear(start: number, end: number): void {
    if (start < end) this.memory.slice(start, end - start, 'store').fill(0);
  }

  private updateEnd(): void {
    this.memory.moveEnd(this.mappings[0]?.end ?? alignUp(this.programBreak, PAGE));
  }
}
