/** What one instruction's accesses, or one fetch, asked of the memory hierarchy. */
export interface Traffic {
  /** Lines found in the first-level cache. */
  readonly hits: number;
  /** Requests that went past the first level: its misses, or all of them if there is no such cache. */
  readonly requests: number;
  /** Of those, the ones that went on to main memory. */
  readonly memoryRequests: number;
  /** Moved to or from main memory, changed lines that were replaced included. */
  readonly memoryBytes: number;
  /** If a line that hit may still be on its way, how many requests ago it was asked for; else 0. */
  readonly awaits: number;
  /** Set if its requests go past a data cache without looking in it. */
  readonly bypasses: boolean;
  /** If a request finds a prefetched line that may still be on its way to the second level, how many misses ago; else 0. */
  readonly l2Awaits: number;
  /** Its use of the banks, as BankCounter gives it. */
  readonly banks: number;
  /** What it made the prefetcher ask for, into the data cache and into the second level alone. */
  readonly prefetch: Traffic | undefined;
  readonly l2Prefetch: Traffic | undefined;
}

export const NO_TRAFFIC: Traffic = {
  hits: 0,
  requests: 0,
  memoryRequests: 0,
  memoryBytes: 0,
  awaits: 0,
  bypasses: false,
  l2Awaits: 0,
  banks: 0,
  prefetch: undefined,
  l2Prefetch: undefined,
};

/** Gives equal traffic one number, so that it can stand as a single fact. */
export class TrafficNumbers {
  private readonly all: Traffic[] = [NO_TRAFFIC, { ...NO_TRAFFIC, hits: 1 }];
  private readonly numbers = new Map<number | string, number>();

  numberOf(traffic: Traffic): number {
    const { hits, requests, memoryRequests, memoryBytes, awaits, bypasses, l2Awaits } = traffic;
    if (hits <= 1 && requests === 0 && awaits === 0 && !bypasses) return hits;
    // Scalar accesses are the common case, and their counts fit in one number.
    const isSmall = hits < 4 && requests < 4 && memoryBytes < 2 ** 14 && !bypasses && l2Awaits === 0;
    const key = isSmall
      ? hits | (requests << 2) | (memoryRequests << 4) | (awaits << 6) | (memoryBytes << 15)
      : `${hits} ${requests} ${memoryRequests} ${memoryBytes} ${awaits} ${bypasses} ${l2Awaits}`;
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.all.push({ ...traffic }) - 1));
    return number;
  }

  /** The number of that traffic with a use of the banks, and with the prefetches of these numbers. */
  extended(own: number, banks: number, prefetch: number, l2Prefetch: number): number {
    const prefetches = prefetch !== 0 || l2Prefetch !== 0;
    if (banks === 0 && !prefetches) return own;
    const key = prefetches ? `${own}+${banks}+${prefetch}+${l2Prefetch}` : -(own * 2 ** 31 + banks);
    let number = this.numbers.get(key);
    if (number === undefined) {
      const { all } = this;
      const [first, second] = [prefetch, l2Prefetch].map((each) => (each === 0 ? undefined : all[each]));
      this.numbers.set(key, (number = all.push({ ...all[own], banks, prefetch: first, l2Prefetch: second }) - 1));
    }
    return number;
  }

  trafficOf(number: number): Traffic {
    return this.all[number];
  }

  /** Numbers given so far lose their meaning. */
  forget(): void {
    this.all.length = 2;
    this.numbers.clear();
  }
}
