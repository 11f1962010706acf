import { enqueue, type TimingState } from '../state.ts';
import { BLOCK_BYTES, WORD_BYTES } from './block-predictor.ts';

/** A block is its address, with the bytes of it that are wanted in the low bits, less one. */
type FetchedBlock = number;

export const NO_BLOCK: FetchedBlock = 0;

export function fetchedBlock(address: number, lowWordOnly: boolean): FetchedBlock {
  return (address & -BLOCK_BYTES) + (lowWordOnly ? WORD_BYTES : BLOCK_BYTES) - 1;
}

const [OLDEST, NEWEST] = [0, 1];

/** The blocks on their way from memory, and the two that can wait for issue. */
export class BlockQueue {
  private readonly inFlight: Float64Array;
  private readonly waiting: Float64Array;
  /** The bytes of the oldest block that issue has gone past. */
  private readonly consumed: Float64Array;

  constructor(fetchLatency: number, state: TimingState) {
    this.inFlight = state.values(fetchLatency - 1);
    this.waiting = state.values(2);
    this.consumed = state.values(1);
  }

  get empty(): boolean {
    return this.waiting[OLDEST] === NO_BLOCK;
  }

  get full(): boolean {
    return this.waiting[NEWEST] !== NO_BLOCK;
  }

  /** Whether the oldest block still has the instruction at `pc`. */
  offers(pc: number): boolean {
    const lastByte = this.waiting[OLDEST];
    return lastByte !== NO_BLOCK && pc >= (lastByte & -BLOCK_BYTES) + this.consumed[0] && pc <= lastByte;
  }

  /** Takes an instruction from the oldest block. */
  take(pc: number, size: number): void {
    this.consumed[0] = (pc & (BLOCK_BYTES - 1)) + size;
  }

  /** Whether nothing more is wanted from the oldest block. */
  get spent(): boolean {
    return this.consumed[0] > (this.waiting[OLDEST] & (BLOCK_BYTES - 1));
  }

  dropOldest(): void {
    enqueue(this.waiting, NO_BLOCK);
    this.consumed[0] = 0;
  }

  /** Moves everything in flight one stage on, behind a new request. There must be room in the queue. */
  request(block: FetchedBlock): void {
    const { inFlight, waiting } = this;
    waiting[this.empty ? OLDEST : NEWEST] = inFlight.length > 0 ? inFlight[0] : block;
    if (inFlight.length > 0) enqueue(inFlight, block);
  }

  flush(): void {
    this.inFlight.fill(NO_BLOCK);
    this.waiting.fill(NO_BLOCK);
    this.consumed[0] = 0;
  }
}
