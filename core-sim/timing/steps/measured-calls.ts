import type { Transfer } from '../front-end/transfers.ts';

/** Follows calls and returns to tell when execution is inside one function, or anything that it calls. */
export class MeasuredCalls {
  private readonly entry: number;
  /** Returns still needed to leave the function; 0 outside it. */
  private depth = 0;

  constructor(entry: number) {
    this.entry = entry;
  }

  /** Whether the next block to run, which is at `pc`, is inside the function. */
  includes(pc: number): boolean {
    return this.depth > 0 || pc === this.entry;
  }

  /** Whether such a block can change what `includes` says. */
  heeds(pc: number, transfer: Transfer | undefined): boolean {
    return pc === this.entry || transfer === 'call' || transfer === 'return';
  }

  /** That block has run, and ended with `transfer`. */
  follow(pc: number, transfer: Transfer | undefined): void {
    if (!this.includes(pc)) return;
    this.depth ||= 1;
    if (transfer === 'call') this.depth++;
    if (transfer === 'return') this.depth--;
  }
}
