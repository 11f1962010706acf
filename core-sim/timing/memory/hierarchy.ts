import type { Machine } from '../../machine/parameters.ts';
import { UNLIMITED_BANDWIDTH } from '../../machine/parameters/memory.ts';
import { Cache, type CacheShape } from './cache.ts';
import type { AccessWatcher } from './traffic-probes.ts';
import { NO_TRAFFIC, type Traffic, TrafficNumbers } from './traffic.ts';

/** All of a machine that decides where an access is served. How long that takes is not part of it. */
export interface HierarchyShape {
  readonly icache: CacheShape | undefined;
  readonly dcache: CacheShape | undefined;
  readonly l2: CacheShape | undefined;
  /** The most bytes in a data request, or undefined if data never waits for memory. */
  readonly requestBytes: number | undefined;
  /** Data requests that can be under way at once. */
  readonly mostRequests: number;
  /** The same for vector requests that go past the data cache. 0 if they do not. */
  readonly mostBypassing: number;
}

/** Under way at once with no cache to limit them. */
const MOST_UNCACHED_REQUESTS = 64;

export function hierarchyShapeOf(machine: Machine): HierarchyShape {
  const shape = (size: number, ways: number, line: number): CacheShape | undefined =>
    size > 0 ? { size, ways, line } : undefined;
  const dcache = shape(machine.dcacheSize, machine.dcacheWays, machine.dcacheLine);
  const l2 = shape(machine.l2Size, machine.l2Ways, machine.l2Line);
  const isIdeal = !dcache && !l2 && machine.memoryLatency === 0 && machine.memoryBandwidth === UNLIMITED_BANDWIDTH;
  const mostUncached = l2 ? machine.l2Misses : MOST_UNCACHED_REQUESTS;
  return {
    icache: shape(machine.icacheSize, machine.icacheWays, machine.icacheLine),
    dcache,
    l2,
    requestBytes: isIdeal ? undefined : ((dcache ?? l2)?.line ?? machine.dcacheLine),
    mostRequests: isIdeal ? 0 : dcache ? machine.dcacheMisses : mostUncached,
    mostBypassing: dcache && machine.vectorBypassesCache ? mostUncached : 0,
  };
}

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
  private readonly traffic: { -readonly [Count in keyof Traffic]: Traffic[Count] } = { ...NO_TRAFFIC };

  constructor(shape: HierarchyShape) {
    const { icache, dcache, l2 } = shape;
    this.shape = shape;
    this.icache = icache && new Cache(icache);
    this.dcache = dcache && new Cache(dcache);
    this.l2 = l2 && new Cache(l2);
    this.filledBy = new Float64Array(dcache ? dcache.size / dcache.line : 0);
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
    const most = (bypasses ? this.l2?.lineBytes : undefined) ?? this.shape.requestBytes ?? bytes;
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
    this.requestsBefore += this.traffic.requests;
    return this.takeTraffic();
  }

  private accessLine(dcache: Cache, address: number, writes: boolean): void {
    const { traffic, filledBy } = this;
    if (dcache.access(address, writes)) {
      const ago = this.requestsBefore - filledBy[dcache.slot];
      if (!writes && ago > 0 && ago <= this.shape.mostRequests) traffic.awaits = Math.min(traffic.awaits || ago, ago);
      traffic.hits++;
      return;
    }
    filledBy[dcache.slot] = this.requestsBefore + traffic.requests;
    if (dcache.writtenBack !== undefined) this.writeBack(dcache.writtenBack, dcache.lineBytes);
    this.request(address, dcache.lineBytes, false);
  }

  private request(address: number, bytes: number, writes: boolean): void {
    const { l2, traffic } = this;
    traffic.requests++;
    if (l2?.access(address, writes)) return;
    traffic.memoryRequests++;
    traffic.memoryBytes += l2 ? l2.lineBytes * (l2.writtenBack === undefined ? 1 : 2) : bytes;
  }

  /** A changed line leaves the first level. Nothing waits for it, but it can take bandwidth. */
  private writeBack(address: number, bytes: number): void {
    const { l2, traffic } = this;
    if (!l2) traffic.memoryBytes += bytes;
    else if (!l2.access(address, true) && l2.writtenBack !== undefined) traffic.memoryBytes += l2.lineBytes;
  }

  private takeTraffic(): number {
    const { traffic } = this;
    const number = this.numbers.numberOf(traffic);
    traffic.hits = traffic.requests = traffic.memoryRequests = traffic.memoryBytes = traffic.awaits = 0;
    traffic.bypasses = false;
    return number;
  }
}
