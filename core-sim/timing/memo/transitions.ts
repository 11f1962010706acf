// What the memo remembers: from a situation, by a step and the cells that it reads, to an outcome. It is all in two flat
// arrays, since following it is the simulator's innermost loop.
import type { StepList } from '../steps/step-list.ts';
import type { Footprint } from './shared-tables.ts';
import { withRoom } from './with-room.ts';

/** The words of a slot in the hash table. Its step is 0 while it is empty. */
const [SITUATION, STEP, ROOT, TRANSITION, SLOT_WORDS] = [0, 1, 2, 3, 4];

/** The words of a node that compares a cell, its first word, with a column. */
const [COLUMN, IF_EQUAL, OTHERWISE, TEST_WORDS] = [1, 2, 3, 4];

/** The words of a leaf. The first is negative: the complement of the number of words in the writes that follow it. */
const [NEXT, USES, CHORES, OUTCOME, LEAF_WORDS] = [1, 2, 3, 4, 5];

/** The leaf at which every way that is not yet known ends. */
const UNKNOWN = 0;
const FIRST_BITS = 8;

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
  situation = 0;
  private nodes = new Int32Array(1024).fill(~0, UNKNOWN, UNKNOWN + 1);
  private nodeWords = LEAF_WORDS;
  private slots = new Int32Array(SLOT_WORDS << FIRST_BITS);
  private bits = FIRST_BITS;
  private slotsByTransition: number[] = [];
  private usedLeaves: number[] = [];

  get words(): number {
    return (this.nodes.length + this.slots.length) / 2;
  }

  /** Stops at the end, or before a step that is not known, or after one with chores. It gives those chores. */
  follow({ ids, repeats, length }: StepList, cursor: Cursor, contents: Int32Array): number {
    const { nodes, slots, bits } = this;
    let { situation } = this;
    let { index, done } = cursor;
    let chores = 0;
    while (index < length && chores === 0) {
      let node = slots[slotOf(slots, bits, situation, ids[index]) + ROOT];
      let first = nodes[node];
      for (; first >= 0; first = nodes[node]) {
        node = contents[first] === nodes[node + COLUMN] ? nodes[node + IF_EQUAL] : nodes[node + OTHERWISE];
      }
      if (node === UNKNOWN) break;
      const end = node + LEAF_WORDS + ~first;
      for (let write = node + LEAF_WORDS; write < end; write += 2) contents[nodes[write]] = nodes[write + 1];

      const next = nodes[node + NEXT];
      const left = repeats[index] - done;
      chores = nodes[node + CHORES];
      // A step that changed nothing will do just the same each time it repeats.
      const times = left > 1 && ((next ^ situation) | ~first | chores) === 0 ? left : 1;
      const uses = nodes[node + USES];
      if (uses === 0) this.usedLeaves.push(node);
      nodes[node + USES] = uses + times;
      situation = next;
      done = times === left ? 0 : done + 1;
      if (done === 0) index++;
    }
    this.situation = situation;
    cursor.index = index;
    cursor.done = done;
    return chores;
  }

  /** Reports each outcome that was used since the last time. */
  takeUses(take: (outcome: number, uses: number) => void): void {
    const { nodes } = this;
    for (const leaf of this.usedLeaves.splice(0)) {
      take(nodes[leaf + OUTCOME], nodes[leaf + USES]);
      nodes[leaf + USES] = 0;
    }
  }

  /** A number that stands for this step from the present situation. */
  numberOf(step: number): number {
    if (this.slotsByTransition.length >= 1 << (this.bits - 2)) this.grow();
    const { slots, situation } = this;
    const slot = slotOf(slots, this.bits, situation, step);
    if (slots[slot + STEP] === 0) slots.set([situation, step, UNKNOWN, this.slotsByTransition.push(slot) - 1], slot);
    return slots[slot + TRANSITION];
  }

  /** Each step and situation that has a number. */
  known(): { situation: number; step: number }[] {
    const { slots } = this;
    return this.slotsByTransition.map((slot) => ({ situation: slots[slot + SITUATION], step: slots[slot + STEP] }));
  }

  drop(transition: number): void {
    this.slots[this.slotsByTransition[transition] + ROOT] = UNKNOWN;
  }

  add(transition: number, { reads, writes }: Footprint, { next, outcome, chores }: Destination): void {
    const mostWords = (TEST_WORDS * reads.length) / 2 + LEAF_WORDS + writes.length;
    const nodes = (this.nodes = withRoom(this.nodes, this.nodeWords + mostWords));
    // The word that is to point at the next new node.
    let links = this.slots;
    let link = this.slotsByTransition[transition] + ROOT;
    for (let read = 0; read < reads.length;) {
      if (links[link] === UNKNOWN) links[link] = this.append([reads[read], reads[read + 1], UNKNOWN, UNKNOWN]);
      const node = links[link];
      const isEqual = nodes[node + COLUMN] === reads[read + 1];
      links = nodes;
      link = node + (isEqual ? IF_EQUAL : OTHERWISE);
      if (isEqual) read += 2;
    }
    links[link] = this.append([~writes.length, next, 0, chores, outcome]);
    this.append(writes);
  }

  private append(words: readonly number[]): number {
    const node = this.nodeWords;
    for (const word of words) this.nodes[this.nodeWords++] = word;
    return node;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(SLOT_WORDS << ++this.bits));
    this.slotsByTransition = this.slotsByTransition.map((from) => {
      const slot = slotOf(slots, this.bits, old[from + SITUATION], old[from + STEP]);
      for (let word = 0; word < SLOT_WORDS; word++) slots[slot + word] = old[from + word];
      return slot;
    });
  }
}

/** The slot that has them, or else an empty one. */
function slotOf(slots: Int32Array, bits: number, situation: number, step: number): number {
  let slot = ((Math.imul(situation, 0x9e3779b1) + Math.imul(step, 0x85ebca6b)) >>> (32 - bits)) * SLOT_WORDS;
  while ((slots[slot + STEP] !== step || slots[slot + SITUATION] !== situation) && slots[slot + STEP] !== 0) {
    slot = (slot + SLOT_WORDS) & (slots.length - 1);
  }
  return slot;
}
