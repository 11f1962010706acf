import type { AccessWatcher } from './traffic-probes.ts';

/** Finds the store that a load depends on. A store counts as writing all from its lowest byte to its highest. */
export class RecentStores implements AccessWatcher {
  /** A ring, in which the latest store is just before `next`. */
  private readonly starts: Float64Array;
  private readonly ends: Float64Array;
  private next = 0;
  private start = Infinity;
  private end = 0;
  private storesAgo = 0;

  constructor(count: number) {
    this.starts = new Float64Array(count);
    this.ends = new Float64Array(count);
  }

  access(address: number, bytes: number, writes: boolean): void {
    const start = address >>> 0;
    if (writes) {
      this.start = Math.min(this.start, start);
      this.end = Math.max(this.end, start + bytes);
      return;
    }
    const { starts, ends } = this;
    const most = this.storesAgo || starts.length;
    for (let ago = 1, index = this.next; ago <= most; ago++) {
      index = (index || starts.length) - 1;
      if (start < ends[index] && starts[index] < start + bytes) return void (this.storesAgo = ago);
    }
  }

  /** For a load, how many stores ago the latest of its bytes was written, or 0 if by none of those remembered. */
  finishAccess(writes: boolean): number {
    const { storesAgo } = this;
    this.storesAgo = 0;
    if (!writes) return storesAgo;
    this.starts[this.next] = this.start;
    this.ends[this.next] = this.end;
    this.next = (this.next + 1) % this.starts.length;
    this.start = Infinity;
    this.end = 0;
    return 0;
  }
}
