import type { Instruction } from '../../isa/instruction.ts';
import type { Machine } from '../../machine/parameters.ts';
import { CounterIndex, saysTaken, trained } from './directions.ts';
import { type Transfer, transferOf } from './transfers.ts';

export type PredictorOptions = Pick<Machine, 'branchPredictor' | 'btbEntries' | 'bhtEntries' | 'rasEntries'>;

/** No instruction is at an odd address. */
const NO_ADDRESS = 1;
const DIRECT = -1;

/** A branch or a jump with one outcome, as its predictor needs it. */
export interface PredictedSite {
  readonly predictor: OrderedPredictor;
  readonly transfer: Transfer;
  readonly taken: number;
  readonly pc: number;
  /** The address after it. */
  readonly next: number;
  readonly target: number;
  /** Where in the record the target is instead, unless it is DIRECT. */
  readonly targetAt: number;
  /** In the target buffer. */
  readonly entry: number;
}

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

  /** Undefined unless it is a branch or a jump. Its own values begin `at` words into its block's record. */
  siteOf(instruction: Instruction, at: number, taken: boolean): PredictedSite | undefined {
    const transfer = transferOf(instruction);
    if (!transfer) return undefined;
    const pc = instruction.pc | 0;
    const { length } = this.tags;
    return {
      predictor: this,
      transfer: this.returns.length === 0 && transfer !== 'branch' ? 'jump' : transfer,
      taken: Number(taken),
      pc,
      next: (pc + instruction.size) | 0,
      target: (pc + instruction.imm) | 0,
      targetAt: instruction.row.timing === 'jumpRegister' ? at : DIRECT,
      // Folding in bit 1 keeps two compressed instructions of one word apart.
      entry: ((pc >>> 2) ^ ((pc & 2) * (length >> 2))) & (length - 1),
    };
  }

  /** Predicts, then learns, and gives 1 if fetch went the wrong way. The host cannot predict that, so it is arithmetic. */
  mispredicts(site: PredictedSite, words: Int32Array, record: number): number {
    const { transfer, taken, pc, entry } = site;
    if (!this.enabled) return taken;
    const { counters, tags, targets, returns } = this;
    const target = site.targetAt === DIRECT ? site.target : words[record + site.targetAt];
    let guess = 1;
    if (transfer === 'branch') {
      const index = this.index.of(pc, this.history);
      guess = saysTaken(counters[index]);
      counters[index] = trained(counters[index], taken);
      this.history = this.index.extend(this.history, taken);
    } else if (transfer === 'return') {
      const top = this.top;
      this.top = (top - 1) & (returns.length - 1);
      return returns[top] === target ? 0 : 1;
    } else if (transfer === 'call') {
      returns[(this.top = (this.top + 1) & (returns.length - 1))] = site.next;
    }

    const isHeld = tags[entry] === pc;
    if (isHeld && targets[entry] === target) return guess ^ taken;
    if (!taken) return isHeld ? guess : 0;
    tags[entry] = pc;
    targets[entry] = target;
    return 1;
  }
}
