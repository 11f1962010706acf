// What the memo remembers: from a situation, by a step and the cells that it reads, to an outcome. It is all in two flat
// arrays, since following it is the simulator's innermost loop.
import type { Footprint } from './shared-tables.ts';
import { withRoom } from './with-room.ts';

/** A slot of the hash table. Its step is 0 while it is empty. */
const Slot = { situation: 0, step: 1, root: 2, transition: 3, size: 4 } as const;

/** A node that compares a cell with a column. */
const Test = { cell: 0, column: 1, ifEqual: 2, otherwise: 3, size: 4 } as const;

/** A node whose first word is negative: the complement of the words in its writes, which follow it. */
export const Leaf = { writeWords: 0, next: 1, outcome: 2, hasChores: 3, uses: 4, size: 5 } as const;

/** The leaf at which every way that is not yet known ends. */
export const UNKNOWN = 0;

const FIRST_BITS = 8;

export class Transitions {
  nodes = new Int32Array(1024).fill(~0, UNKNOWN, UNKNOWN + 1);
  private nodeWords: number = Leaf.size;
  private slots = new Int32Array(Slot.size << FIRST_BITS);
  private bits = FIRST_BITS;
  private slotsByTransition: number[] = [];

  get words(): number {
    return (this.nodes.length + this.slots.length) / 2;
  }

  leafOf(situation: number, step: number, contents: Int32Array): number {
    const { nodes } = this;
    let node = this.slots[this.slotOf(situation, step) + Slot.root];
    for (let cell = nodes[node]; cell >= 0; cell = nodes[node]) {
      node = contents[cell] === nodes[node + Test.column] ? nodes[node + Test.ifEqual] : nodes[node + Test.otherwise];
    }
    return node;
  }

  /** A number that stands for this step from this situation. */
  numberOf(situation: number, step: number): number {
    if (this.slotsByTransition.length >= 1 << (this.bits - 2)) this.grow();
    const slot = this.slotOf(situation, step);
    if (this.slots[slot + Slot.step] === 0)
      this.slots.set([situation, step, UNKNOWN, this.slotsByTransition.push(slot) - 1], slot);
    return this.slots[slot + Slot.transition];
  }

  drop(transition: number): void {
    this.slots[this.slotsByTransition[transition] + Slot.root] = UNKNOWN;
  }

  /** Gives the new leaf. */
  add(transition: number, { reads, writes }: Footprint, next: number, outcome: number, hasChores: boolean): number {
    const nodes = (this.nodes = withRoom(this.nodes, this.nodeWords + 2 * reads.length + Leaf.size + writes.length));
    // The word that is to point at the next new node.
    let links = this.slots;
    let link = this.slotsByTransition[transition] + Slot.root;
    for (let read = 0; read < reads.length; ) {
      if (links[link] === UNKNOWN) links[link] = this.append([reads[read], reads[read + 1], UNKNOWN, UNKNOWN]);
      const node = links[link];
      const isEqual = nodes[node + Test.column] === reads[read + 1];
      [links, link] = [nodes, node + (isEqual ? Test.ifEqual : Test.otherwise)];
      if (isEqual) read += 2;
    }
    return (links[link] = this.append([~writes.length, next, outcome, Number(hasChores), 0, ...writes]));
  }

  private append(words: readonly number[]): number {
    const node = this.nodeWords;
    for (const word of words) this.nodes[this.nodeWords++] = word;
    return node;
  }

  /** The slot that has them, or else an empty one. */
  private slotOf(situation: number, step: number): number {
    const { slots } = this;
    let slot = ((Math.imul(situation, 0x9e3779b1) + Math.imul(step, 0x85ebca6b)) >>> (32 - this.bits)) * Slot.size;
    while (
      (slots[slot + Slot.step] !== step || slots[slot + Slot.situation] !== situation) &&
      slots[slot + Slot.step] !== 0
    ) {
      slot = (slot + Slot.size) & (slots.length - 1);
    }
    return slot;
  }

  private grow(): void {
    const { slots } = this;
    this.slots = new Int32Array(Slot.size << ++this.bits);
    this.slotsByTransition = this.slotsByTransition.map((old) => {
      const slot = this.slotOf(slots[old + Slot.situation], slots[old + Slot.step]);
      for (let word = 0; word < Slot.size; word++) this.slots[slot + word] = slots[old + word];
      return slot;
    });
  }
}
