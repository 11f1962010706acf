export interface CacheShape {
  readonly size: number;
  readonly ways: number;
  readonly line: number;
}

const EMPTY = -1;

/** Which lines a write-back, write-allocate cache holds. It replaces the least recently used line of a set. */
export class Cache {
  readonly lineBytes: number;
  /** The slot of the line that the latest access used. A slot keeps its line until that is replaced. */
  slot = 0;
  /** The address of the changed line that the latest miss replaced, or undefined. */
  writtenBack: number | undefined = undefined;
  private readonly lineShift: number;
  private readonly ways: number;
  private readonly setMask: number;
  private readonly lines: Int32Array;
  private readonly dirty: Uint8Array;
  private readonly lastUse: Float64Array;
  private accesses = 0;

  constructor({ size, ways, line }: CacheShape) {
    const slots = size / line;
    this.lineBytes = line;
    this.lineShift = Math.log2(line);
    this.ways = ways;
    this.setMask = slots / ways - 1;
    this.lines = new Int32Array(slots).fill(EMPTY);
    this.dirty = new Uint8Array(slots);
    this.lastUse = new Float64Array(slots);
  }

  /** Says whether the line was there. Afterwards it is. */
  access(address: number, writes: boolean): boolean {
    const line = address >>> this.lineShift;
    const first = (line & this.setMask) * this.ways;
    const end = first + this.ways;
    let slot = first;
    while (slot < end && this.lines[slot] !== line) slot++;
    const hits = slot < end;
    if (!hits) slot = this.replace(first, line);
    this.lastUse[slot] = ++this.accesses;
    if (writes) this.dirty[slot] = 1;
    this.slot = slot;
    return hits;
  }

  private replace(first: number, line: number): number {
    let oldest = first;
    for (let slot = first + 1; slot < first + this.ways; slot++) {
      if (this.lastUse[slot] < this.lastUse[oldest]) oldest = slot;
    }
    this.writtenBack = this.dirty[oldest] ? this.lines[oldest] << this.lineShift : undefined;
    this.lines[oldest] = line;
    this.dirty[oldest] = 0;
    return oldest;
  }
}
