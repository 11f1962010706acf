import { Cache } from './cache.ts';
import type { HierarchyShape } from './hierarchy-shape.ts';
import { BankCounter } from './memory-banks.ts';
import { StreamPrefetcher } from './stream-prefetcher.ts';
import type { AccessWatcher } from './traffic-probes.ts';
import { NO_TRAFFIC, type Traffic, TrafficNumbers } from './traffic.ts';

/**
 * Follows the contents of the caches through a program's accesses. They change in program order, whatever the timing,
 * so one hierarchy serves every machine of the same shape.
 */
export class Hierarchy {
  readonly shape: HierarchyShape;
  readonly numbers = new TrafficNumbers();
  private readonly icache: Cache | undefined;
  private readonly dcache: Cache | undefined;
  private readonly l2: Cache | undefined;
  /** For each slot of the data cache, the number of the request that filled it. */
  private readonly filledBy: Float64Array;
  private requestsBefore = 0;
  private readonly banks: BankCounter | undefined;
  private readonly prefetcher: StreamPrefetcher | undefined;
  /** For each slot of the data cache, 1 from a prefetch until the first use. */
  private readonly unused: Uint8Array;
  /** For each slot of the second level that a prefetch filled, the number of that miss. */
  private readonly l2FilledBy: Float64Array | undefined;
  private l2MissesBefore = 0;
  private readonly traffic: { -readonly [Count in keyof Traffic]: Traffic[Count] } = { ...NO_TRAFFIC };

  constructor(shape: HierarchyShape) {
    const { icache, dcache, l2 } = shape;
    this.shape = shape;
    this.icache = icache && new Cache(icache);
    this.dcache = dcache && new Cache(dcache);
    this.l2 = l2 && new Cache(l2);
    this.filledBy = new Float64Array(dcache ? dcache.size / dcache.line : 0);
    this.unused = new Uint8Array(this.filledBy.length);
    this.banks = shape.banks && new BankCounter(shape.banks);
    this.prefetcher = shape.prefetcher && new StreamPrefetcher(shape.prefetcher);
    this.l2FilledBy = l2 && shape.mostL2Misses > 0 ? new Float64Array(l2.size / l2.line).fill(-Infinity) : undefined;
  }

  /** The number of the traffic that fetching the line at `address` makes. */
  fetch(address: number): number {
    const { icache, traffic } = this;
    if (!icache) return 0;
    if (icache.access(address, false)) traffic.hits++;
    else this.request(address, icache.lineBytes, false);
    return this.takeTraffic();
  }

  /** The hierarchy as vector accesses meet it. */
  forVectors(): AccessWatcher {
    if (this.shape.mostBypassing === 0) return this;
    return {
      access: (address, bytes, writes) => this.access(address, bytes, writes, true),
      finishAccess: () => {
        this.traffic.bypasses = true;
        return this.takeTraffic();
      },
    };
  }

  /** Adds a run of bytes to the present instruction's traffic. */
  access(address: number, bytes: number, writes: boolean, bypasses = false): void {
    if (!bypasses) this.banks?.access(address, bytes);
    if (this.shape.requestBytes === undefined) return;
    const most = (bypasses ? this.l2?.lineBytes : undefined) ?? this.shape.requestBytes;
    for (let done = 0; done < bytes;) {
      const start = (address + done) | 0;
      const part = Math.min(bytes - done, most - (start & (most - 1)));
      if (this.dcache && !bypasses) this.accessLine(this.dcache, start, writes);
      else this.request(start, part, writes);
      done += part;
    }
  }

  /** The number of the present instruction's traffic. */
  finishAccess(): number {
    const own = this.takeDataTraffic();
    if (!this.banks && !this.prefetcher) return own;
    return this.numbers.extended(own, this.banks?.finishAccess() ?? 0, this.prefetch(), this.prefetchIntoL2());
  }

  private prefetch(): number {
    const { dcache, prefetcher } = this;
    if (!dcache || !prefetcher?.wanted.length) return 0;
    for (const line of prefetcher.wanted.splice(0)) {
      if (dcache.access(line * dcache.lineBytes, false)) continue;
      this.fill(dcache, line * dcache.lineBytes);
      this.unused[dcache.slot] = 1;
    }
    return this.takeDataTraffic();
  }

  private prefetchIntoL2(): number {
    const { dcache, l2, l2FilledBy, prefetcher, traffic } = this;
    if (!dcache || !l2 || !l2FilledBy || !prefetcher?.l2Wanted.length) return 0;
    for (const line of prefetcher.l2Wanted.splice(0)) {
      if (l2.access(line * dcache.lineBytes, false)) continue;
      l2FilledBy[l2.slot] = this.l2MissesBefore + traffic.requests++;
      this.askMemory(l2.lineBytes);
    }
    return this.takeTraffic();
  }

  private accessLine(dcache: Cache, address: number, writes: boolean): void {
    const { traffic, unused } = this;
    const hits = dcache.access(address, writes);
    const isFirstUse = !hits || unused[dcache.slot] === 1;
    if (isFirstUse) {
      unused[dcache.slot] = 0;
      this.prefetcher?.notice(Math.floor((address >>> 0) / dcache.lineBytes));
    }
    if (!hits) return this.fill(dcache, address);
    const ago = this.requestsBefore - this.filledBy[dcache.slot];
    if ((!writes || isFirstUse) && ago > 0 && ago <= this.shape.mostRequests)
      traffic.awaits = Math.min(traffic.awaits || ago, ago);
    traffic.hits++;
  }

  /** Asks for the line that the data cache has just made room for. */
  private fill(dcache: Cache, address: number): void {
    this.filledBy[dcache.slot] = this.requestsBefore + this.traffic.requests;
    if (dcache.writtenBack !== undefined) this.writeBack(dcache.writtenBack, dcache.lineBytes);
    this.request(address, dcache.lineBytes, false);
  }

  private request(address: number, bytes: number, writes: boolean): void {
    const { l2, traffic } = this;
    traffic.requests++;
    if (!l2 || !this.accessL2(l2, address, writes)) return this.askMemory(bytes);
    const ago = this.l2MissesBefore - (this.l2FilledBy?.[l2.slot] ?? -Infinity);
    if (ago > 0 && ago <= this.shape.mostL2Misses) traffic.l2Awaits = Math.min(traffic.l2Awaits || ago, ago);
  }

  private accessL2(l2: Cache, address: number, writes: boolean): boolean {
    const hits = l2.access(address, writes);
    if (!hits && this.l2FilledBy) this.l2FilledBy[l2.slot] = -Infinity;
    return hits;
  }

  private askMemory(bytes: number): void {
    const { l2, traffic } = this;
    traffic.memoryRequests++;
    traffic.memoryBytes += l2 ? l2.lineBytes * (l2.writtenBack === undefined ? 1 : 2) : bytes;
  }

  /** A changed line leaves the first level. Nothing waits for it, but it can take bandwidth. */
  private writeBack(address: number, bytes: number): void {
    const { l2, traffic } = this;
    if (!l2) traffic.memoryBytes += bytes;
    else if (!this.accessL2(l2, address, true) && l2.writtenBack !== undefined) traffic.memoryBytes += l2.lineBytes;
  }

  private takeDataTraffic(): number {
    this.requestsBefore += this.traffic.requests;
    return this.takeTraffic();
  }

  private takeTraffic(): number {
    const { traffic } = this;
    const number = this.numbers.numberOf(traffic);
    this.l2MissesBefore += traffic.memoryRequests;
    traffic.l2Awaits = 0;
    traffic.hits = traffic.requests = traffic.memoryRequests = traffic.memoryBytes = traffic.awaits = 0;
    traffic.bypasses = false;
    return number;
  }
}
