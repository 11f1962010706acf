// Goes from region to region without leaving WebAssembly.
import { ArenaOffset, TRANSLATION_BYTES } from '../../hart/arena.ts';
import { STATE_WORDS } from './state.ts';
import { branch, callIndirect, loop, when } from '../../wasm/code.ts';
import { type Exported, instantiate } from '../../wasm/instantiate.ts';
import { ModuleBuilder, type Signature } from '../../wasm/module.ts';
import { i32 } from '../../wasm/numeric.ts';

/** A region takes the number of the block to start at, and gives the next pc. */
export const REGION_SIGNATURE: Signature = { parameters: ['i32'], result: 'i32' };

const MOST_REGIONS = 2 ** 14;

/** An entry is a region's place in the table, which is never 0, above the number of one of its blocks. */
const BLOCK_BITS = 8;

/** A slot of the cache holds a pc and its entry. A pc has one slot, chosen by its low bits. */
const SLOT_BYTES = 8;
const SLOTS = TRANSLATION_BYTES / 2 / SLOT_BYTES;
const FIRST_SLOT = ArenaOffset.translation + 4 * STATE_WORDS;

function dispatcherModule(): Buffer {
  const module = new ModuleBuilder({ memoryPages: 1, hasTable: true });
  const main = module.define('dispatch', REGION_SIGNATURE, (locals) => {
    const [pc] = locals.parameters;
    const [slot, entry] = [locals.declare('i32'), locals.declare('i32')];
    const again = Symbol();
    const region = i32.shr_u(entry.get, i32.const(BLOCK_BITS));
    const block = i32.and(entry.get, i32.const(2 ** BLOCK_BITS - 1));
    const enter = [pc.set(callIndirect(module.typeOf(REGION_SIGNATURE), region, block)), branch(again)];
    const lookUp = [
      slot.set(i32.mul(i32.and(pc.get, i32.const(2 * (SLOTS - 1))), i32.const(SLOT_BYTES / 2))),
      when(i32.eq(i32.load(slot.get, FIRST_SLOT), pc.get), when(entry.tee(i32.load(slot.get, FIRST_SLOT + 4)), enter)),
    ];
    return [loop(again, lookUp), pc.get];
  });
  return module.finish([main]);
}

export class Dispatcher {
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: 1 });
  private readonly slots: Int32Array;
  private readonly entries = new Map<number, number>();
  private readonly dispatch: Exported;

  constructor(arena: WebAssembly.Memory) {
    this.slots = new Int32Array(arena.buffer, FIRST_SLOT, 2 * SLOTS).fill(0);
    [this.dispatch] = instantiate(dispatcherModule(), { memory: arena, table: this.table });
  }

  get isFull(): boolean {
    return this.table.length > MOST_REGIONS;
  }

  /** `pcs` are those of the region's blocks, by number. It takes them over from earlier regions. */
  add(region: Exported, pcs: readonly number[]): void {
    const place = this.table.grow(1, region);
    pcs.forEach((pc, block) => {
      this.entries.set(pc, (place << BLOCK_BITS) | block);
      this.cache(pc);
    });
  }

  /** Runs from a block that was added, until a region gives a pc that the cache lacks. */
  run(pc: number): number {
    this.cache(pc);
    return this.dispatch(pc) >>> 0;
  }

  private cache(pc: number): void {
    const slot = pc & (2 * (SLOTS - 1));
    this.slots[slot] = pc;
    this.slots[slot + 1] = this.entries.get(pc) ?? 0;
  }
}
