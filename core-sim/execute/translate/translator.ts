// The fast path: it watches the interpreter, translates hot code to WebAssembly, and runs it.
import { ArenaOffset, Control, LONGEST_BLOCK } from '../../hart/arena.ts';
import type { Hart } from '../../hart/hart.ts';
import { FULL_TRACE } from '../../hart/trace-buffer.ts';
import { Trap } from '../../hart/trap.ts';
import type { Action } from '../actions.ts';
import { standsAlone } from '../blocks.ts';
import { isWaitingLoop } from '../system/waiting-loop.ts';
import { type Block, tracedWordsOf } from '../trace.ts';
import { PC_LIMIT } from './block-code.ts';
import { Dispatcher } from './dispatcher.ts';
import { referenceImport } from './float/reference.ts';
import { spanOf } from './guest-memory.ts';
import type { Imports } from './imports.ts';
import { Profile } from './profile.ts';
import { translateRegions } from './region.ts';
import { blockIdAt, indexAt } from './site.ts';
import { State, STATE_WORDS, STOPPED } from './state.ts';
import { instantiate } from '../../wasm/instantiate.ts';

/** Where translated code left off. The hart's `nextPc` is set, unless a block is unfinished. */
export interface Progress {
  /** Instructions in the blocks that it finished. */
  readonly retired: number;
  /** The last of those blocks, if that left the translated code. */
  readonly last?: Block;
  /** A block of which only `done` instructions have run. The next one has raised `trap`, or is yet to be tried. */
  readonly unfinished?: { readonly block: Block; readonly done: number; readonly trap?: Trap };
}

const canTranslate = (block: Block): boolean =>
  block.end < PC_LIMIT && !standsAlone(block.instructions[0]) && !isWaitingLoop(block);

export class Translator {
  private readonly hart: Hart;
  private readonly actionsOf: (block: Block) => readonly Action[];
  private readonly hotAfter: number | undefined;
  private readonly state: Int32Array;
  private readonly imports: Imports & { memory: WebAssembly.Memory };
  private profile: Profile;
  private dispatcher: Dispatcher | undefined;

  constructor(hart: Hart, actionsOf: (block: Block) => readonly Action[], hotAfter?: number) {
    this.hart = hart;
    this.actionsOf = actionsOf;
    this.hotAfter = hotAfter;
    this.state = new Int32Array(hart.arena.buffer, ArenaOffset.translation, STATE_WORDS);
    this.imports = {
      memory: hart.arena,
      interpret: (...args): void => this.interpret(...args),
      float: referenceImport(hart),
    };
    this.profile = new Profile(canTranslate, hotAfter);
  }

  /** Runs at most `allowed` instructions from the start of `block`, or gives undefined if that is to be interpreted. */
  run(block: Block, allowed: number): Progress | undefined {
    const { control } = this.hart;
    const entered = this.profile.noteEntry(block, control);
    if (this.profile.isTranslationDue) this.translate();
    // Translated vector instructions start at element 0. Only the interpreter ever leaves another number in vstart.
    if (entered.stage !== 'translated' || allowed < LONGEST_BLOCK || control[Control.vstart] !== 0) return undefined;
    return this.dispatcher && this.enter(this.dispatcher, block, allowed);
  }

  /** Drops all translations. */
  forget(): void {
    this.profile = new Profile(canTranslate, this.hotAfter);
    this.dispatcher = undefined;
  }

  private translate(): void {
    const dispatcher = (this.dispatcher ??= new Dispatcher(this.hart.arena));
    if (dispatcher.isFull) return this.forget();
    const { bytes, pcsByRegion } = translateRegions(this.profile.takeRegions(), this.hart);
    instantiate(bytes, this.imports).forEach((region, index) => dispatcher.add(region, pcsByRegion[index]));
  }

  private enter(dispatcher: Dispatcher, block: Block, allowed: number): Progress {
    const { state } = this;
    const { trace, memory } = this.hart;
    // Every block adds a word to the trace, so one limit keeps both the trace and the instruction count in bounds.
    state[State.traceLimit] = 4 * Math.min(FULL_TRACE, trace.length + Math.floor(allowed / LONGEST_BLOCK));
    state[State.traceBytes] = 4 * trace.length;
    state[State.retired] = 0;
    state[State.addressCount] = trace.addressCount;
    state[State.loadSpan] = spanOf(memory.main, 'load');
    state[State.storeSpan] = spanOf(memory.main, 'store');
    try {
      return this.leave(dispatcher.run(block.pc));
    } catch (error) {
      if (!(error instanceof Trap)) throw error;
      state[State.addressCount] = trace.addressCount;
      return this.leave(STOPPED, error);
    }
  }

  private leave(nextPc: number, trap?: Trap): Progress {
    const { state, hart } = this;
    const [retired, site, traceBytes] = [state[State.retired], state[State.site], state[State.traceBytes]];
    const { block } = this.profile.of(blockIdAt(site));
    const done = indexAt(site);
    this.positionTrace(1 + tracedWordsOf(block.instructions, done));
    const hasReachedLimit = nextPc === STOPPED && !trap && done === 0 && traceBytes >= state[State.traceLimit];
    this.profile.previous = undefined;
    hart.nextPc = hasReachedLimit ? block.pc : nextPc;
    if (hasReachedLimit) return { retired };
    return nextPc === STOPPED ? { retired, unfinished: { block, done, trap } } : { retired, last: block };
  }

  private interpret(site: number, traceBytes: number, wordsBefore: number, retired: number): void {
    const { state } = this;
    const { trace } = this.hart;
    state[State.site] = site;
    state[State.traceBytes] = traceBytes;
    state[State.retired] = retired;
    this.positionTrace(wordsBefore);
    this.actionsOf(this.profile.of(blockIdAt(site)).block)[indexAt(site)]();
    state[State.addressCount] = trace.addressCount;
    if (trace.isFull) state[State.traceLimit] = 0;
  }

  /** Brings the trace up to where translated code is, `wordsBefore` words into a record. */
  private positionTrace(wordsBefore: number): void {
    const { trace } = this.hart;
    trace.length = this.state[State.traceBytes] / 4;
    trace.cursor = trace.length + wordsBefore;
    trace.addressCount = this.state[State.addressCount];
  }
}
