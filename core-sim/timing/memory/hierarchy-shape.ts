import type { Machine } from '../../machine/parameters.ts';
import { UNLIMITED_BANDWIDTH } from '../../machine/parameters/memory.ts';
import type { CacheShape } from './cache.ts';
import type { BankShape } from './memory-banks.ts';
import type { PrefetcherShape } from './stream-prefetcher.ts';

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
  readonly banks: BankShape | undefined;
  readonly prefetcher: PrefetcherShape | undefined;
  /** Second-level misses that can be under way at once, where a prefetcher makes that matter here; else 0. */
  readonly mostL2Misses: number;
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
  const { memoryBanks: count, bankBytes: runBytes, prefetchStreams: streams, prefetchDistance: distance } = machine;
  const l2Distance = l2 ? machine.l2PrefetchDistance : 0;
  const prefetcher = dcache && streams > 0 ? { streams, distance, l2Distance } : undefined;
  return {
    icache: shape(machine.icacheSize, machine.icacheWays, machine.icacheLine),
    dcache,
    l2,
    requestBytes: isIdeal ? undefined : ((dcache ?? l2)?.line ?? machine.dcacheLine),
    mostRequests: isIdeal ? 0 : dcache ? machine.dcacheMisses : mostUncached,
    mostBypassing: dcache && machine.vectorBypassesCache ? mostUncached : 0,
    banks: count > 0 ? { count, runBytes, wordBytes: Math.min(machine.bankWidth, runBytes) } : undefined,
    prefetcher,
    mostL2Misses: prefetcher && l2Distance > 0 ? machine.l2Misses : 0,
  };
}
