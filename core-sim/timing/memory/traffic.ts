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
}

export const NO_TRAFFIC: Traffic = {
  hits: 0,
  requests: 0,
  memoryRequests: 0,
  memoryBytes: 0,
  awaits: 0,
  bypasses: false,
};

/** Gives equal traffic one number, so that it can stand as a single fact. */
export class TrafficNumbers {
  private readonly all: Traffic[] = [NO_TRAFFIC, { ...NO_TRAFFIC, hits: 1 }];
  private readonly numbers = new Map<number | string, number>();

  numberOf(traffic: Traffic): number {
    const { hits, requests, memoryRequests, memoryBytes, awaits, bypasses } = traffic;
    if (hits <= 1 && requests === 0 && awaits === 0 && !bypasses) return hits;
    // Scalar accesses are the common case, and their counts fit in one number.
    const isSmall = hits < 4 && requests < 4 && memoryBytes < 2 ** 14 && !bypasses;
    const key = isSmall
      ? hits | (requests << 2) | (memoryRequests << 4) | (awaits << 6) | (memoryBytes << 15)
      : `${hits} ${requests} ${memoryRequests} ${memoryBytes} ${awaits} ${bypasses}`;
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.all.push({ ...traffic }) - 1));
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
