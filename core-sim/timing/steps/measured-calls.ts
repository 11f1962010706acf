import type { Block } from '../../execute/trace.ts';
import { transferOf } from '../front-end/transfers.ts';

/** Follows calls and returns to tell when execution is inside one function, or anything that it calls. */
export class MeasuredCalls {
  private readonly entry: number;
  /** Returns still needed to leave the function; 0 outside it. */
  private depth = 0;

  constructor(entry: number) {
    this.entry = entry;
  }

  /** Whether the next block to run is inside the function. */
  includes(block: Block): boolean {
    if (this.depth === 0 && block.pc !== this.entry) return false;
    this.depth ||= 1;
    const last = block.instructions[block.instructions.length - 1];
    const transfer = transferOf(last);
    if (transfer === 'call') this.depth++;
    if (transfer === 'return') this.depth--;
    return true;
  }
}
