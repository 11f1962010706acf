import type { Machine } from '../../machine/parameters.ts';
import { CounterIndex, saysTaken, trained } from './directions.ts';
import type { Transfer } from './transfers.ts';

export type PredictorOptions = Pick<Machine, 'branchPredictor' | 'btbEntries' | 'bhtEntries' | 'rasEntries'>;

/** No instruction is at an odd address. */
const NO_ADDRESS = 1;

/**
 * A predictor that learns each outcome before it predicts the next. What it gets wrong then depends on the program
 * alone, so one predictor serves every machine that has the same tables. Addresses are their low 32 bits, signed.
 */
export class OrderedPredictor {
  private readonly enabled: boolean;
  private readonly index: CounterIndex;
  private readonly counters: Uint8Array;
  /** The target buffer is direct-mapped, and holds only what has been taken. */
  private readonly tags: Int32Array;
  private readonly targets: Int32Array;
  /** Circular: a deep call overwrites the oldest entry. */
  private readonly returns: Int32Array;
  private top = 0;
  private history = 0;

  constructor(options: PredictorOptions) {
    this.enabled = options.branchPredictor !== 'none';
    this.index = new CounterIndex(options);
    this.counters = new Uint8Array(options.bhtEntries);
    this.tags = new Int32Array(options.btbEntries).fill(NO_ADDRESS);
    this.targets = new Int32Array(options.btbEntries);
    this.returns = new Int32Array(options.rasEntries).fill(NO_ADDRESS);
  }

  /** Predicts, then learns, and says whether fetch went the wrong way. `next` is the address after the instruction. */
  mispredicts(transfer: Transfer, pc: number, next: number, taken: boolean, target: number): boolean {
    if (!this.enabled) return taken;
    const { counters, tags, targets, returns } = this;
    if (transfer === 'return' && returns.length > 0) return returns[this.top-- & (returns.length - 1)] !== target;
    if (transfer === 'call' && returns.length > 0) returns[++this.top & (returns.length - 1)] = next;

    // Folding in bit 1 keeps two compressed instructions of one word apart.
    const entry = ((pc >>> 2) ^ ((pc & 2) * (tags.length >> 2))) & (tags.length - 1);
    let predictsTaken = tags[entry] === pc;
    if (transfer === 'branch') {
      const index = this.index.of(pc, this.history);
      predictsTaken &&= saysTaken(counters[index]);
      counters[index] = trained(counters[index], taken);
      this.history = this.index.extend(this.history, taken);
    }
    if (!taken) return predictsTaken;
    const wrong = !predictsTaken || targets[entry] !== target;
    tags[entry] = pc;
    targets[entry] = target;
    return wrong;
  }
}
