import type { AccessWatcher } from '../memory/traffic-probes.ts';

/** Counts the lines that an access touches. Only neighbouring elements can share a request. */
export class LineCounter implements AccessWatcher {
  private readonly lineShift: number;
  private lines = 0;
  private lowest = 0;
  private highest = -1;

  constructor(lineBytes: number) {
    this.lineShift = Math.log2(lineBytes);
  }

  access(address: number, bytes: number): void {
    if (bytes === 0) return;
    const first = address >>> this.lineShift;
    const last = Math.max(first, (address + bytes - 1) >>> this.lineShift);
    const shared = Math.max(0, Math.min(last, this.highest) - Math.max(first, this.lowest) + 1);
    this.lines += last - first + 1 - shared;
    [this.lowest, this.highest] = [first, last];
  }

  finishAccess(): number {
    const { lines } = this;
    [this.lines, this.highest] = [0, -1];
    return lines;
  }
}
