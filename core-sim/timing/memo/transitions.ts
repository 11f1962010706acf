// What the memo remembers: from a situation, by a step and the cells that it reads, to an outcome. A hash table leads to
// a tree of tests with a leaf at each end. follow.ts has their layout.
import type { Heap } from '../../wasm/heap.ts';
import type { Exported } from '../../wasm/instantiate.ts';
import type { StepList } from '../steps/step-list.ts';
import {
  followModule,
  Leaf,
  LEAST_WRITE_WORDS,
  SPARE_CELL,
  Progress,
  SITUATION_HASH,
  Slot,
  STEP_HASH,
  Test,
  UNKNOWN,
} from './follow.ts';
import type { Footprint } from './shared-tables.ts';

const FIRST_BITS = 8;
const MOST_SPARSE_BITS = 15;
const FIRST_NODE_WORDS = 1024;

/** Where a step leads. The memo gives the numbers their meaning, but `chores` is 0 if there are none. */
export interface Destination {
  readonly next: number;
  readonly outcome: number;
  readonly chores: number;
}

/** A place in a list of steps: an entry, and how many of its repeats are done. */
export interface Cursor {
  index: number;
  done: number;
}

export class Transitions {
  private readonly heap: Heap;
  private readonly followKnown: Exported;
  private readonly progress: Int32Array;
  private nodes: Int32Array;
  private nodeWords: number = Leaf.words;
  private slots: Int32Array;
  private bits = FIRST_BITS;
  private slotsByTransition: number[] = [];

  constructor(heap: Heap) {
    this.heap = heap;
    this.followKnown = heap.functionOf(followModule);
    this.progress = heap.allocate(Progress.words);
    this.slots = heap.allocate(Slot.words << FIRST_BITS);
    this.nodes = heap.allocate(FIRST_NODE_WORDS);
    this.nodes[UNKNOWN + Leaf.notWriteWords] = ~0;
  }

  get situation(): number {
    return this.progress[Progress.situation];
  }

  set situation(situation: number) {
    this.progress[Progress.situation] = situation;
  }

  /** In use, of eight bytes each. */
  get words(): number {
    return this.nodeWords / 2 + this.slotsByTransition.length * Slot.words * 2;
  }

  /** Stops at the end, or before a step that is not known, or after one with chores. It gives those chores. */
  follow({ ids, repeats, length }: StepList, cursor: Cursor, contents: Int32Array): number {
    const { progress, slots, bits, nodes } = this;
    progress[Progress.index] = cursor.index;
    progress[Progress.done] = cursor.done;
    const chores = this.followKnown(
      progress.byteOffset,
      slots.byteOffset,
      bits,
      nodes.byteOffset,
      contents.byteOffset,
      ids.byteOffset,
      repeats.byteOffset,
      length,
    );
    cursor.index = progress[Progress.index];
    cursor.done = progress[Progress.done];
    return chores;
  }

  /** Reports each outcome that was used since the last time. */
  takeUses(take: (outcome: number, uses: number) => void): void {
    const { nodes, progress } = this;
    for (let leaf = progress[Progress.latestUsed]; leaf !== UNKNOWN; leaf = nodes[leaf + Leaf.earlierUsed]) {
      take(nodes[leaf + Leaf.outcome], nodes[leaf + Leaf.uses]);
      nodes[leaf + Leaf.uses] = 0;
    }
    progress[Progress.latestUsed] = UNKNOWN;
  }

  /** A number that stands for this step from the present situation. */
  numberOf(step: number): number {
    if (this.slotsByTransition.length >= this.mostTransitions) this.grow();
    const { slots, situation } = this;
    const slot = this.slotOf(situation, step);
    if (slots[slot + Slot.step] === 0) {
      slots[slot + Slot.situation] = situation;
      slots[slot + Slot.step] = step;
      slots[slot + Slot.transition] = this.slotsByTransition.push(slot) - 1;
    }
    return slots[slot + Slot.transition];
  }

  drop(transition: number): void {
    this.slots[this.slotsByTransition[transition] + Slot.root] = UNKNOWN;
  }

  /** All uses must have been taken. */
  clear(): void {
    this.slots.fill(0);
    this.slotsByTransition = [];
    this.nodeWords = Leaf.words;
  }

  add(
    transition: number,
    { reads, writes, writesWhatItRead }: Footprint,
    { next, outcome, chores }: Destination,
  ): void {
    const from = this.slots[this.slotsByTransition[transition] + Slot.situation];
    const mostWords = (Test.words * reads.length) / 2 + Leaf.words + LEAST_WRITE_WORDS + writes.length;
    const nodes = (this.nodes = this.heap.withRoom(this.nodes, this.nodeWords + mostWords));
    // Other ways through this step share its first reads. Where the last of them parts, there is a link to fill in.
    let [links, link] = [this.slots, this.slotsByTransition[transition] + Slot.root];
    let read = 0;
    for (let node = links[link]; node !== UNKNOWN; node = links[link]) {
      for (; nodes[node + Test.column] === reads[read + 1]; read += 2) node += Test.words;
      [links, link] = [nodes, node + Test.otherwise];
    }
    links[link] = this.nodeWords;
    for (; read < reads.length; read += 2) this.append([reads[read], reads[read + 1], UNKNOWN]);

    const changes = Number(chores !== 0 || next !== from || writesWhatItRead);
    this.append([~writes.length, next, chores, changes, 0, UNKNOWN, outcome]);
    this.append(writes);
    for (let words = writes.length; words < LEAST_WRITE_WORDS; words += 2) this.append([SPARE_CELL, 0]);
  }

  /** The host mispredicts each collision, so a table is kept sparse for as long as that costs little memory. */
  private get mostTransitions(): number {
    return 1 << (this.bits - (this.bits < MOST_SPARSE_BITS ? 5 : 2));
  }

  private append(words: readonly number[]): void {
    for (const word of words) this.nodes[this.nodeWords++] = word;
  }

  /** The slot that has them, or else an empty one. */
  private slotOf(situation: number, step: number): number {
    const { slots } = this;
    let slot = ((Math.imul(situation, SITUATION_HASH) + Math.imul(step, STEP_HASH)) >>> (32 - this.bits)) * Slot.words;
    const isOther = (): boolean => slots[slot + Slot.step] !== step || slots[slot + Slot.situation] !== situation;
    while (slots[slot + Slot.step] !== 0 && isOther()) slot = (slot + Slot.words) & (slots.length - 1);
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = this.heap.allocate(Slot.words << ++this.bits));
    this.slotsByTransition = this.slotsByTransition.map((from) => {
      const slot = this.slotOf(old[from + Slot.situation], old[from + Slot.step]);
      for (let word = 0; word < Slot.words; word++) slots[slot + word] = old[from + word];
      return slot;
    });
  }
}
